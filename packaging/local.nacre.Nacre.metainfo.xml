<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>local.nacre.Nacre</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Nacre</name>
  <summary>Terminal that shows what its shell does</summary>
  <description>
    <p>Nacre is a terminal with its own bash-compatible shell. Panels beside the terminal show each expansion step by
      step, and the jobs, traps and environment.</p>
    <p>Scripts can be stepped through forwards and backwards, and short lessons teach bash in a scratch folder.</p>
  </description>
  <launchable type="desktop-id">nacre.desktop</launchable>
  <provides>
    <binary>nacre</binary>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
