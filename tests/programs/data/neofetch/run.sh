# Left out: what changes from one run to the next, and what names the shell's own file.
varying=(--disable uptime memory cpu shell term term_font)
export USER=user # For an account with no name, neofetch would show that of the scratch folder.
bash /usr/bin/neofetch --config none "${varying[@]}"
bash /usr/bin/neofetch --stdout "${varying[@]}"
bash /usr/bin/neofetch --config none --logo --ascii_distro arch
