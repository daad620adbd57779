<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ja_JP" sourcelanguage="en">
<context>
    <name>Chip</name>
    <message>
        <source>empty</source>
        <translation>空</translation>
    </message>
</context>
<context>
    <name>CommandFacts</name>
    <message>
        <source>Running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Succeeded</source>
        <translation>成功</translation>
    </message>
    <message>
        <source>False, with status %1</source>
        <translation>偽（ステータス %1）</translation>
    </message>
    <message>
        <source>Failed with status %1</source>
        <translation>失敗（ステータス %1）</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>ステータス不明</translation>
    </message>
    <message>
        <source>background</source>
        <translation>バックグラウンド</translation>
    </message>
    <message>
        <source>trap %1</source>
        <translation>トラップ %1</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>--debug needs a script.</source>
        <translation>--debug にはスクリプトが必要です。</translation>
    </message>
    <message>
        <source>-e needs a command.</source>
        <translation>-e にはコマンドが必要です。</translation>
    </message>
    <message>
        <source>--workdir %1: %2.</source>
        <translation>--workdir %1: %2。</translation>
    </message>
    <message>
        <source>Usage: nacre [OPTION...] [FILE...]
       nacre [OPTION...] -e COMMAND [ARGUMENT...]
       nacre [OPTION...] --debug SCRIPT [ARGUMENT...]

A terminal that shows what its shell does. A FILE that ends in .jsonl opens
as a trace, and any other in the editor.

  -e COMMAND...       run COMMAND instead of a shell, and close when it ends
  --debug SCRIPT...   open SCRIPT in the debugger
  --workdir DIR       start in DIR
  -T, --title TITLE   give the first terminal a fixed title
  -h, --help          print this help
  -v, --version       print the version
</source>
        <translation>使い方: nacre [OPTION...] [FILE...]
        nacre [OPTION...] -e COMMAND [ARGUMENT...]
        nacre [OPTION...] --debug SCRIPT [ARGUMENT...]

シェルの動きを見せる端末です。.jsonl で終わる FILE はトレースとして、
それ以外はエディターで開きます。

  -e COMMAND...       シェルの代わりに COMMAND を実行し、終了したら閉じる
  --debug SCRIPT...   SCRIPT をデバッガーで開く
  --workdir DIR       DIR で開始する
  -T, --title TITLE   最初の端末のタイトルを固定する
  -h, --help          このヘルプを表示する
  -v, --version       バージョンを表示する
</translation>
    </message>
    <message>
        <source>Try &apos;nacre --help&apos;.</source>
        <translation>&apos;nacre --help&apos; を参照してください。</translation>
    </message>
    <message>
        <source>There is no display: neither DISPLAY nor WAYLAND_DISPLAY is set. The shell, nacre-sh, works without one.</source>
        <translation>ディスプレイがありません。DISPLAY も WAYLAND_DISPLAY も未設定です。シェルの nacre-sh はディスプレイなしで動きます。</translation>
    </message>
</context>
<context>
    <name>CommandParts</name>
    <message>
        <source>Go to this command</source>
        <translation>このコマンドへ移動</translation>
    </message>
    <message>
        <source>%1 more are in the list above.</source>
        <translation>ほかに %1 件が上の一覧にあります。</translation>
    </message>
    <message>
        <source>%1 more ran and were left out, to keep the shell fast and its memory small.</source>
        <translation>速度とメモリのため、ほかに実行された %1 件は省略しました。</translation>
    </message>
    <message>
        <source>Take the lesson on this</source>
        <translation>関連するレッスンを受ける</translation>
    </message>
    <message>
        <source>Commands were running too fast to record in full, so only this one&apos;s text and status are here.</source>
        <translation>コマンドの実行が速すぎて完全には記録できず、テキストとステータスだけが残っています。</translation>
    </message>
</context>
<context>
    <name>Course</name>
    <message>
        <source>The lesson&apos;s files could not be written: %1</source>
        <translation>レッスンのファイルを書き込めませんでした: %1</translation>
    </message>
</context>
<context>
    <name>DebugText</name>
    <message>
        <source>prompt</source>
        <translation>プロンプト</translation>
    </message>
    <message>
        <source>command string</source>
        <translation>コマンド文字列</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>標準入力</translation>
    </message>
    <message>
        <source>environment</source>
        <translation>環境</translation>
    </message>
    <message>
        <source>substitution</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>Paused on the first command</source>
        <translation>最初のコマンドで一時停止中</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>Paused at a breakpoint</source>
        <translation>ブレークポイントで一時停止中</translation>
    </message>
    <message>
        <source>Paused in the function %1</source>
        <translation>関数 %1 で一時停止中</translation>
    </message>
    <message>
        <source>%1 has changed</source>
        <translation>%1 が変更されました</translation>
    </message>
    <message>
        <source>This command failed with status %1</source>
        <translation>このコマンドはステータス %1 で失敗しました</translation>
    </message>
    <message>
        <source>set -e is about to end the shell (status %1)</source>
        <translation>set -e がシェルを終了させます（ステータス %1）</translation>
    </message>
    <message>
        <source>The signal %1 has arrived</source>
        <translation>シグナル %1 を受信しました</translation>
    </message>
    <message>
        <source>Expanded, and not run yet</source>
        <translation>展開済み、未実行</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>リプレイ</translation>
    </message>
    <message>
        <source>shell</source>
        <translation>シェル</translation>
    </message>
    <message>
        <source>subshell</source>
        <translation>サブシェル</translation>
    </message>
    <message>
        <source>pipeline stage</source>
        <translation>パイプラインの段</translation>
    </message>
    <message>
        <source>background job</source>
        <translation>バックグラウンドジョブ</translation>
    </message>
    <message>
        <source>command substitution</source>
        <translation>コマンド置換</translation>
    </message>
    <message>
        <source>process substitution</source>
        <translation>プロセス置換</translation>
    </message>
    <message>
        <source>coprocess</source>
        <translation>コプロセス</translation>
    </message>
    <message>
        <source>child script</source>
        <translation>子スクリプト</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>brace</source>
        <translation>ブレース</translation>
    </message>
    <message>
        <source>tilde</source>
        <translation>チルダ</translation>
    </message>
    <message>
        <source>splitting</source>
        <translation>単語分割</translation>
    </message>
    <message>
        <source>pathname</source>
        <translation>パス名</translation>
    </message>
    <message>
        <source>arguments</source>
        <translation>引数</translation>
    </message>
    <message>
        <source>A line is reached</source>
        <translation>行に到達したとき</translation>
    </message>
    <message>
        <source>A function is called</source>
        <translation>関数が呼ばれたとき</translation>
    </message>
    <message>
        <source>A variable changes</source>
        <translation>変数が変わったとき</translation>
    </message>
    <message>
        <source>A command fails</source>
        <translation>コマンドが失敗したとき</translation>
    </message>
    <message>
        <source>set -e is about to exit</source>
        <translation>set -e で終了する直前</translation>
    </message>
    <message>
        <source>A signal arrives</source>
        <translation>シグナルを受信したとき</translation>
    </message>
    <message>
        <source>if %1</source>
        <translation>条件 %1</translation>
    </message>
    <message>
        <source>hit %1</source>
        <translation>ヒット %1</translation>
    </message>
    <message>
        <source>log %1</source>
        <translation>ログ %1</translation>
    </message>
</context>
<context>
    <name>Duration</name>
    <message>
        <source>%1 µs</source>
        <translation>%1 µs</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
</context>
<context>
    <name>EnvironmentSections</name>
    <message>
        <source>closed</source>
        <translation>閉じている</translation>
    </message>
    <message>
        <source>terminal</source>
        <translation>端末</translation>
    </message>
    <message>
        <source>pipe</source>
        <translation>パイプ</translation>
    </message>
    <message>
        <source>captured by $(…)</source>
        <translation>$(…) が取り込む</translation>
    </message>
    <message>
        <source>text: %1</source>
        <translation>テキスト: %1</translation>
    </message>
    <message>
        <source>%1 more, not listed</source>
        <translation>ほか %1 件は省略</translation>
    </message>
    <message>
        <source>exported</source>
        <translation>エクスポート済み</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>読み取り専用</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>nameref</source>
        <translation>名前参照</translation>
    </message>
    <message>
        <source>array</source>
        <translation>配列</translation>
    </message>
    <message>
        <source>associative</source>
        <translation>連想配列</translation>
    </message>
    <message>
        <source>lower case</source>
        <translation>小文字</translation>
    </message>
    <message>
        <source>upper case</source>
        <translation>大文字</translation>
    </message>
    <message>
        <source>Changed by the selected command</source>
        <translation>選択したコマンドによる変更</translation>
    </message>
    <message>
        <source>for this command</source>
        <translation>このコマンドのみ</translation>
    </message>
    <message>
        <source>local</source>
        <translation>ローカル</translation>
    </message>
    <message>
        <source>unset</source>
        <translation>未設定</translation>
    </message>
    <message>
        <source>went out of scope</source>
        <translation>スコープ外になった</translation>
    </message>
    <message>
        <source>Environment that %1 received</source>
        <translation>%1 が受け取った環境</translation>
    </message>
    <message>
        <source>prefix assignment</source>
        <translation>前置代入</translation>
    </message>
    <message>
        <source>For one command</source>
        <translation>1 つのコマンド用</translation>
    </message>
    <message>
        <source>Local to %1</source>
        <translation>%1 のローカル変数</translation>
    </message>
    <message>
        <source>Set in this shell, latest first</source>
        <translation>このシェルで設定（新しい順）</translation>
    </message>
    <message>
        <source>Inherited environment</source>
        <translation>継承した環境</translation>
    </message>
    <message>
        <source>The shell&apos;s own variables</source>
        <translation>シェル自身の変数</translation>
    </message>
    <message>
        <source>shadowed</source>
        <translation>隠されている</translation>
    </message>
    <message>
        <source>worked out at each use</source>
        <translation>使うたびに計算</translation>
    </message>
    <message>
        <source>declared, but not set</source>
        <translation>宣言済み、未設定</translation>
    </message>
    <message>
        <source>1 element</source>
        <translation>1 要素</translation>
    </message>
    <message>
        <source>%1 elements</source>
        <translation>%1 要素</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>関数</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>エイリアス</translation>
    </message>
    <message>
        <source>Options of shopt</source>
        <translation>shopt のオプション</translation>
    </message>
    <message>
        <source>Options of set</source>
        <translation>set のオプション</translation>
    </message>
    <message>
        <source>on</source>
        <translation>オン</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>Parameters and umask</source>
        <translation>パラメーターと umask</translation>
    </message>
    <message>
        <source>Directory stack</source>
        <translation>ディレクトリスタック</translation>
    </message>
    <message>
        <source>current</source>
        <translation>現在</translation>
    </message>
    <message>
        <source>Hash table</source>
        <translation>ハッシュテーブル</translation>
    </message>
    <message>
        <source>hits: %1</source>
        <translation>ヒット: %1</translation>
    </message>
    <message>
        <source>Open descriptors</source>
        <translation>開いているディスクリプター</translation>
    </message>
    <message>
        <source>reads</source>
        <translation>読み取り</translation>
    </message>
    <message>
        <source>appends</source>
        <translation>追記</translation>
    </message>
    <message>
        <source>writes</source>
        <translation>書き込み</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Output of %1</source>
        <translation>%1 の出力</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>出力</translation>
    </message>
    <message>
        <source>It wrote nothing to the terminal.</source>
        <translation>端末には何も出力されませんでした。</translation>
    </message>
    <message>
        <source>All that its command line wrote to the terminal.</source>
        <translation>このコマンド行が端末に出力した内容です。</translation>
    </message>
    <message>
        <source>%1 are left out of the middle.</source>
        <translation>途中の %1 は省略されています。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2</source>
        <translation>%1 を保存できませんでした: %2</translation>
    </message>
</context>
<context>
    <name>FlowRowBuilder</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No stage changes these words:
%1</source>
        <translation>どの段階でも変わらない単語:
%1</translation>
    </message>
    <message>
        <source>no word</source>
        <translation>単語なし</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>ほか %1</translation>
    </message>
    <message>
        <source>Show all that were recorded</source>
        <translation>記録されたものをすべて表示</translation>
    </message>
    <message>
        <source>The shell used these too, but they were not recorded.</source>
        <translation>これらも使われましたが、記録されていません。</translation>
    </message>
</context>
<context>
    <name>Hazards</name>
    <message>
        <source>A no-break or wide space (%1) does not separate words.</source>
        <translation>改行なしスペースや全角スペース（%1）は単語を区切りません。</translation>
    </message>
    <message>
        <source>An invisible character (%1) becomes part of the word.</source>
        <translation>見えない文字（%1）が単語の一部になります。</translation>
    </message>
    <message>
        <source>A curly quote (%1) does not quote anything.</source>
        <translation>曲がった引用符（%1）はクォートになりません。</translation>
    </message>
    <message>
        <source>A typographic dash (%1) does not start an option.</source>
        <translation>ダッシュ（%1）ではオプションになりません。</translation>
    </message>
    <message>
        <source>This file has Windows line ends (CRLF). The shell takes each carriage return as part of a word.</source>
        <translation>このファイルの改行は Windows 形式（CRLF）です。シェルは復帰文字を単語の一部と見なします。</translation>
    </message>
    <message>
        <source>This file has old Mac line ends (CR). The shell reads all of it as one line.</source>
        <translation>このファイルの改行は旧 Mac 形式（CR）です。シェルは全体を 1 行として読みます。</translation>
    </message>
    <message>
        <source>Some lines, first line %1, end in a carriage return (CRLF). The shell takes it as part of a word.</source>
        <translation>%1 行目などが復帰文字で終わっています（CRLF）。シェルはそれを単語の一部と見なします。</translation>
    </message>
    <message>
        <source>Convert to LF</source>
        <translation>LF に変換</translation>
    </message>
    <message>
        <source>In %1, the character %2 on line %3 ends in the byte for %4, which the shell takes as syntax unless its locale uses that encoding.</source>
        <translation>%1 では、%3 行目の文字 %2 の末尾が %4 のバイトです。ロケールがこの文字コードでなければ、シェルは構文と見なします。</translation>
    </message>
    <message>
        <source>Convert to UTF-8</source>
        <translation>UTF-8 に変換</translation>
    </message>
    <message>
        <source>This file is %1, which the shell cannot read.</source>
        <translation>このファイルは %1 のため、シェルは読めません。</translation>
    </message>
    <message>
        <source>This file starts with a byte-order mark, which breaks its first line, even a #! line.</source>
        <translation>このファイルは BOM で始まるため、#! 行も含めて 1 行目が壊れます。</translation>
    </message>
    <message>
        <source>Remove the Mark</source>
        <translation>BOM を削除</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>%1 行目: %2</translation>
    </message>
    <message>
        <source>Look-alike characters in all: %1.</source>
        <translation>紛らわしい文字は全部で %1 個です。</translation>
    </message>
    <message>
        <source>Replace with ASCII</source>
        <translation>ASCII に置換</translation>
    </message>
</context>
<context>
    <name>JobsPanel</name>
    <message>
        <source>Running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>終了</translation>
    </message>
</context>
<context>
    <name>Lesson</name>
    <message>
        <source>Quoting</source>
        <translation>クォート</translation>
    </message>
    <message>
        <source>The shell cuts a line into words at spaces, and gives some characters a meaning. Quotes switch that off. `printf &apos;&lt;%s&gt;\n&apos;` shows each word that it gets.</source>
        <translation>シェルは行を空白で単語に区切り、一部の文字に意味を持たせます。クォートはそれを止めます。`printf &apos;&lt;%s&gt;\n&apos;` は受け取った単語を 1 つずつ表示します。</translation>
    </message>
    <message>
        <source>Quotes and backslashes hold a word together. The shell then removes them, so the command never sees them.</source>
        <translation>クォートとバックスラッシュは単語を 1 つにまとめます。その後シェルが取り除くので、コマンドには届きません。</translation>
    </message>
    <message>
        <source>Double quotes still let `$` work. Single quotes protect everything.</source>
        <translation>ダブルクォートの中では `$` が働きます。シングルクォートはすべてを保護します。</translation>
    </message>
    <message>
        <source>Make `echo` print `it&apos;s $5`, as one argument.</source>
        <translation>`echo` に `it&apos;s $5` を 1 つの引数として表示させてください。</translation>
    </message>
    <message>
        <source>Word splitting</source>
        <translation>単語分割</translation>
    </message>
    <message>
        <source>The result of an unquoted expansion is cut into words at the characters of `IFS`, which are space, tab and newline at first.</source>
        <translation>クォートされていない展開の結果は、`IFS` の文字で単語に分割されます。初期値はスペース、タブ、改行です。</translation>
    </message>
    <message>
        <source>The quotes of the assignment are gone by now. The value holds a space, so `$f` becomes two words.</source>
        <translation>代入時のクォートはもうありません。値にスペースがあるので、`$f` は 2 つの単語になります。</translation>
    </message>
    <message>
        <source>Each colon ends a word, so two in a row leave an empty one. Only runs of white space count as one separator.</source>
        <translation>コロンは 1 つごとに単語を終えるので、2 つ続くと空の単語ができます。連続して 1 つの区切りになるのは空白だけです。</translation>
    </message>
    <message>
        <source>Show the file that `$f` names, with `cat`.</source>
        <translation>`$f` が指すファイルを `cat` で表示してください。</translation>
    </message>
    <message>
        <source>&quot;$@&quot; and $*</source>
        <translation>&quot;$@&quot; と $*</translation>
    </message>
    <message>
        <source>A script or function finds its arguments in `$1`, `$2` and so on. There are several ways to write all of them, and only one keeps them as they were.</source>
        <translation>スクリプトや関数の引数は `$1`、`$2` などに入ります。全部をまとめて書く方法はいくつかありますが、元のまま保てるのは 1 つだけです。</translation>
    </message>
    <message>
        <source>Without quotes, `$*` and `$@` are split again, so `a b` falls apart.</source>
        <translation>クォートがないと `$*` も `$@` も再び分割され、`a b` はばらばらになります。</translation>
    </message>
    <message>
        <source>`&quot;$*&quot;` joins the arguments into one word. `&quot;$@&quot;` gives each its own word.</source>
        <translation>`&quot;$*&quot;` は引数を 1 つの単語につなげます。`&quot;$@&quot;` はそれぞれを別の単語にします。</translation>
    </message>
    <message>
        <source>Pass this shell&apos;s two arguments to `touch`, unchanged.</source>
        <translation>このシェルの 2 つの引数を、そのまま `touch` に渡してください。</translation>
    </message>
    <message>
        <source>Brace expansion</source>
        <translation>ブレース展開</translation>
    </message>
    <message>
        <source>Braces turn one word into several. This comes before every other expansion, and looks at no file and no variable.</source>
        <translation>ブレースは 1 つの単語を複数にします。ほかのどの展開よりも先に行われ、ファイルも変数も見ません。</translation>
    </message>
    <message>
        <source>Every combination is made, from left to right, whether or not such files exist.</source>
        <translation>ファイルの有無にかかわらず、左から右へすべての組み合わせが作られます。</translation>
    </message>
    <message>
        <source>When the braces are read, `$n` is not a number yet. Count with `for ((i = 1; i &lt;= n; i++))` instead.</source>
        <translation>ブレースを読む時点では、`$n` はまだ数ではありません。代わりに `for ((i = 1; i &lt;= n; i++))` で数えてください。</translation>
    </message>
    <message>
        <source>Copy `config.ini` to `config.ini.bak`, typing the name only once.</source>
        <translation>名前を 1 回だけ入力して、`config.ini` を `config.ini.bak` にコピーしてください。</translation>
    </message>
    <message>
        <source>Tilde expansion</source>
        <translation>チルダ展開</translation>
    </message>
    <message>
        <source>An unquoted `~` at the start of a word stands for your home folder. In a lesson, that is the scratch folder.</source>
        <translation>単語の先頭にあるクォートされていない `~` はホームディレクトリを表します。レッスンでは作業用ディレクトリです。</translation>
    </message>
    <message>
        <source>The first tilde is quoted and the second does not start its word, so both stay.</source>
        <translation>1 つ目のチルダはクォートされ、2 つ目は単語の先頭にないので、どちらもそのままです。</translation>
    </message>
    <message>
        <source>A tilde is expanded after the `=` of an assignment, but never when it comes out of a variable.</source>
        <translation>チルダは代入の `=` の後では展開されますが、変数から出てきたものは展開されません。</translation>
    </message>
    <message>
        <source>Show `to do.txt` in `~/docs` with `cat`, starting the name with a tilde.</source>
        <translation>名前をチルダで始めて、`~/docs` にある `to do.txt` を `cat` で表示してください。</translation>
    </message>
    <message>
        <source>Parameter expansion</source>
        <translation>パラメーター展開</translation>
    </message>
    <message>
        <source>`${name}` gives a variable&apos;s value. An operator inside the braces can supply a default, or cut and change the text.</source>
        <translation>`${name}` は変数の値になります。ブレース内の演算子で、既定値を与えたり、文字列を切ったり変えたりできます。</translation>
    </message>
    <message>
        <source>With the colon, an empty value counts as missing. Without it, only an unset variable does.</source>
        <translation>コロンがあると、空の値も「ない」と見なされます。コロンがなければ、未設定の変数だけです。</translation>
    </message>
    <message>
        <source>`%` cuts from the end and `#` from the start. Doubled, they cut the longest match.</source>
        <translation>`%` は末尾から、`#` は先頭から切り取ります。2 つ重ねると最長一致になります。</translation>
    </message>
    <message>
        <source>Use `$f` to make `echo` print only `gz`.</source>
        <translation>`$f` を使って、`echo` に `gz` だけを表示させてください。</translation>
    </message>
    <message>
        <source>Command substitution</source>
        <translation>コマンド置換</translation>
    </message>
    <message>
        <source>`$(command)` runs the command in a subshell, and is replaced by what it prints.</source>
        <translation>`$(command)` はコマンドをサブシェルで実行し、その出力に置き換わります。</translation>
    </message>
    <message>
        <source>All newlines at the end of the output are removed.</source>
        <translation>出力の末尾の改行はすべて取り除かれます。</translation>
    </message>
    <message>
        <source>The status is that of `local`, which succeeded. Write `local x; x=$(false)` to see the failure.</source>
        <translation>ステータスは、成功した `local` のものです。失敗を知るには `local x; x=$(false)` と書きます。</translation>
    </message>
    <message>
        <source>`name.txt` holds the name of another file. Show that file with one command.</source>
        <translation>`name.txt` には別のファイルの名前が入っています。そのファイルを 1 つのコマンドで表示してください。</translation>
    </message>
    <message>
        <source>Arithmetic expansion</source>
        <translation>算術展開</translation>
    </message>
    <message>
        <source>`$((...))` computes with whole numbers, using the operators of C. Inside it, a variable needs no `$`.</source>
        <translation>`$((...))` は C の演算子で整数を計算します。中では変数に `$` は要りません。</translation>
    </message>
    <message>
        <source>Division drops the remainder, and `*` binds more tightly than `+`.</source>
        <translation>除算は余りを捨て、`*` は `+` より強く結合します。</translation>
    </message>
    <message>
        <source>A leading zero makes a number octal, so `010` is eight. `08` is even an error.</source>
        <translation>先頭が 0 の数は 8 進数なので、`010` は 8 です。`08` はエラーにさえなります。</translation>
    </message>
    <message>
        <source>Make `echo` add one to `$month` as a decimal number. `10#` before a number sets its base.</source>
        <translation>`$month` を 10 進数として 1 を足し、`echo` で表示してください。数の前の `10#` は基数を指定します。</translation>
    </message>
    <message>
        <source>Pathname expansion</source>
        <translation>パス名展開</translation>
    </message>
    <message>
        <source>A word with an unquoted `*`, `?` or `[` is a pattern. The shell replaces it with the names that match, before the command starts.</source>
        <translation>クォートされていない `*`、`?`、`[` を含む単語はパターンです。シェルはコマンドの開始前に、一致する名前に置き換えます。</translation>
    </message>
    <message>
        <source>A pattern that matches nothing stays as it is, and `*` skips names that start with a dot.</source>
        <translation>何にも一致しないパターンはそのまま残り、`*` はドットで始まる名前を飛ばします。</translation>
    </message>
    <message>
        <source>The result of an unquoted expansion is taken as a pattern too.</source>
        <translation>クォートされていない展開の結果も、パターンとして扱われます。</translation>
    </message>
    <message>
        <source>Count the lines of both text files with `wc -l` and a pattern.</source>
        <translation>`wc -l` とパターンで、2 つのテキストファイルの行数を数えてください。</translation>
    </message>
    <message>
        <source>Process substitution</source>
        <translation>プロセス置換</translation>
    </message>
    <message>
        <source>`&lt;(command)` starts the command, and is replaced by the name of a file from which its output can be read.</source>
        <translation>`&lt;(command)` はコマンドを起動し、その出力を読めるファイルの名前に置き換わります。</translation>
    </message>
    <message>
        <source>The word becomes a name such as `/dev/fd/63`, which leads to a pipe.</source>
        <translation>この単語は `/dev/fd/63` のような名前になり、パイプにつながります。</translation>
    </message>
    <message>
        <source>A pipeline has one input. This way a program can read from several commands at once.</source>
        <translation>パイプラインの入力は 1 つです。この方法なら、複数のコマンドから同時に読めます。</translation>
    </message>
    <message>
        <source>With `cmp`, check that `a.txt` and `b.txt` are equal once both are sorted. Write no file.</source>
        <translation>`cmp` で、`a.txt` と `b.txt` がソートすれば等しいことを確かめてください。ファイルは作らないでください。</translation>
    </message>
    <message>
        <source>[ and [[</source>
        <translation>[ と [[</translation>
    </message>
    <message>
        <source>`[` is an ordinary command, whose words are split like any others. `[[` is syntax, and splits nothing.</source>
        <translation>`[` は普通のコマンドで、単語はほかと同じように分割されます。`[[` は構文で、何も分割しません。</translation>
    </message>
    <message>
        <source>The empty word vanished, so `[` saw only `-n`. A single word that is not empty counts as true.</source>
        <translation>空の単語が消えたので、`[` には `-n` しか見えませんでした。空でない単語が 1 つだけなら真です。</translation>
    </message>
    <message>
        <source>In `[[ ]]`, the right side of `==` is a pattern unless it is quoted.</source>
        <translation>`[[ ]]` では、`==` の右辺はクォートしない限りパターンです。</translation>
    </message>
    <message>
        <source>Test `$x` with `[ -n ... ]`, so that the test fails as it should.</source>
        <translation>`$x` を `[ -n ... ]` でテストし、正しく失敗するようにしてください。</translation>
    </message>
    <message>
        <source>Loops in pipelines</source>
        <translation>パイプライン内のループ</translation>
    </message>
    <message>
        <source>Each stage of a pipeline runs in a subshell, which is a copy of the shell. What a copy assigns is lost when it ends.</source>
        <translation>パイプラインの各段は、シェルの複製であるサブシェルで動きます。複製での代入は、その終了とともに失われます。</translation>
    </message>
    <message>
        <source>The loop counted to three in its own copy of `n`.</source>
        <translation>ループは `n` の自分用の複製で 3 まで数えました。</translation>
    </message>
    <message>
        <source>`read` is a stage as well. A here-string, `read word &lt;&lt;&lt;hello`, needs no subshell.</source>
        <translation>`read` も 1 つの段です。ヒアストリング `read word &lt;&lt;&lt;hello` ならサブシェルは不要です。</translation>
    </message>
    <message>
        <source>Count the lines of `list.txt` into `n` with a `while read` loop, so that `n` is 3 afterwards.</source>
        <translation>`while read` ループで `list.txt` の行数を `n` に数え、終了後に `n` が 3 になるようにしてください。</translation>
    </message>
    <message>
        <source>The order of redirections</source>
        <translation>リダイレクトの順序</translation>
    </message>
    <message>
        <source>Redirections are made from left to right, before the command starts. `2&gt;&amp;1` sends errors to where the output goes at that moment.</source>
        <translation>リダイレクトはコマンドの開始前に左から右へ行われます。`2&gt;&amp;1` は、その時点の出力先へエラーを送ります。</translation>
    </message>
    <message>
        <source>Errors were pointed at the terminal first. Only then did the output move to the file.</source>
        <translation>先にエラーが端末に向けられ、その後で出力がファイルに移りました。</translation>
    </message>
    <message>
        <source>`&gt;` emptied the file before `sort` could read it.</source>
        <translation>`sort` が読む前に、`&gt;` がファイルを空にしました。</translation>
    </message>
    <message>
        <source>Run `./both` so that its output and its errors both go into `log.txt`.</source>
        <translation>出力もエラーも `log.txt` に入るように `./both` を実行してください。</translation>
    </message>
    <message>
        <source>set -e</source>
        <translation>set -e</translation>
    </message>
    <message>
        <source>`set -e` ends the shell when a command fails, with exceptions that surprise most people. The parentheses here keep it from ending yours.</source>
        <translation>`set -e` はコマンドが失敗するとシェルを終了させますが、意外な例外があります。ここでは、あなたのシェルが終わらないよう括弧で囲んでいます。</translation>
    </message>
    <message>
        <source>A function whose status is being tested runs with `set -e` off, all the way down.</source>
        <translation>ステータスをテストされている関数は、その内側すべてで `set -e` が無効になります。</translation>
    </message>
    <message>
        <source>A pipeline has the status of its last stage, unless `set -o pipefail` is on.</source>
        <translation>`set -o pipefail` が有効でない限り、パイプラインのステータスは最後の段のものです。</translation>
    </message>
    <message>
        <source>Set an option so that the pipeline `false | cat` fails, and run it.</source>
        <translation>パイプライン `false | cat` が失敗するようにオプションを設定し、実行してください。</translation>
    </message>
    <message>
        <source>read</source>
        <translation>read</translation>
    </message>
    <message>
        <source>`read` takes one line, treats backslashes as escapes, and cuts the line at `IFS`. The last variable gets all that is left.</source>
        <translation>`read` は 1 行を読み、バックスラッシュをエスケープとして扱い、`IFS` で区切ります。最後の変数には残りがすべて入ります。</translation>
    </message>
    <message>
        <source>White space is trimmed at both ends, but kept inside the last variable.</source>
        <translation>両端の空白は除かれますが、最後の変数の内側の空白は残ります。</translation>
    </message>
    <message>
        <source>Without `-r` the backslash is taken as an escape, and `IFS` trims the spaces.</source>
        <translation>`-r` がないとバックスラッシュはエスケープになり、`IFS` がスペースを取り除きます。</translation>
    </message>
    <message>
        <source>Read the line of `path.txt` into `line` exactly, with its spaces and its backslash.</source>
        <translation>`path.txt` の行を、スペースもバックスラッシュもそのまま `line` に読み込んでください。</translation>
    </message>
    <message>
        <source>Windows line ends</source>
        <translation>Windows の改行</translation>
    </message>
    <message>
        <source>Windows ends a line with a carriage return and a newline. To the shell, the carriage return is part of the last word.</source>
        <translation>Windows は復帰文字と改行で行を終えます。シェルにとって、復帰文字は最後の単語の一部です。</translation>
    </message>
    <message>
        <source>The value is `yes` and a carriage return, which a terminal does not show.</source>
        <translation>値は `yes` と復帰文字ですが、端末には復帰文字が表示されません。</translation>
    </message>
    <message>
        <source>`read` removed the newline, but not the carriage return before it.</source>
        <translation>`read` は改行を除きましたが、その前の復帰文字は残しました。</translation>
    </message>
    <message>
        <source>Assign `answer` its own value without the carriage return, which is written `$&apos;\r&apos;`.</source>
        <translation>`answer` に、復帰文字（`$&apos;\r&apos;` と書きます）を除いた自身の値を代入してください。</translation>
    </message>
    <message>
        <source>How a command is expanded</source>
        <translation>コマンドの展開のされ方</translation>
    </message>
    <message>
        <source>The shell expands a command&apos;s words first, then makes its redirections and assignments. The first word that is left names what to run.</source>
        <translation>シェルはまずコマンドの単語を展開し、次にリダイレクトと代入を行います。残った最初の単語が実行するものの名前です。</translation>
    </message>
    <message>
        <source>`$x` was expanded before the assignment in front of the command was made.</source>
        <translation>`$x` は、コマンドの前の代入より先に展開されました。</translation>
    </message>
    <message>
        <source>The line was parsed before `$c` was expanded, so the `;` is only text.</source>
        <translation>行は `$c` の展開より前に解析されるので、`;` はただの文字です。</translation>
    </message>
    <message>
        <source>Put the words `echo` and `a  b`, with two spaces, into an array, and run it as `&quot;${array[@]}&quot;`.</source>
        <translation>単語 `echo` と、スペース 2 つを含む `a  b` を配列に入れ、`&quot;${array[@]}&quot;` として実行してください。</translation>
    </message>
    <message>
        <source>Command search</source>
        <translation>コマンドの検索</translation>
    </message>
    <message>
        <source>A name is tried as an alias, a keyword, a function and a builtin. Only then are the folders of `PATH` searched, in order.</source>
        <translation>名前はエイリアス、予約語、関数、組み込みコマンドの順に試されます。その後で `PATH` のディレクトリが順に検索されます。</translation>
    </message>
    <message>
        <source>The first folder that has it wins. The shell then remembers the place in its hash table.</source>
        <translation>最初に見つかったディレクトリが使われます。シェルはその場所をハッシュテーブルに記憶します。</translation>
    </message>
    <message>
        <source>A function hides every program of the same name.</source>
        <translation>関数は同じ名前のプログラムをすべて隠します。</translation>
    </message>
    <message>
        <source>Run the program `hello` by its bare name, without removing the function. The builtin `command` skips functions.</source>
        <translation>関数を消さずに、プログラム `hello` を名前だけで実行してください。組み込みの `command` は関数を飛ばします。</translation>
    </message>
    <message>
        <source>Subshells</source>
        <translation>サブシェル</translation>
    </message>
    <message>
        <source>A subshell starts with a copy of the shell&apos;s variables, functions, options and directory. Nothing that it changes comes back.</source>
        <translation>サブシェルは、シェルの変数、関数、オプション、ディレクトリの複製を持って始まります。そこでの変更は戻ってきません。</translation>
    </message>
    <message>
        <source>Parentheses make a subshell. Braces only group commands in this shell.</source>
        <translation>丸括弧はサブシェルを作ります。ブレースはこのシェルの中でコマンドをまとめるだけです。</translation>
    </message>
    <message>
        <source>A script runs in a process of its own, so its variables end with it.</source>
        <translation>スクリプトは別のプロセスで動くので、その変数も一緒に消えます。</translation>
    </message>
    <message>
        <source>Run `setup` in this very shell, so that `colour` stays set.</source>
        <translation>`colour` が残るように、`setup` をこのシェル自身で実行してください。</translation>
    </message>
    <message>
        <source>The environment</source>
        <translation>環境変数</translation>
    </message>
    <message>
        <source>A program does not see the shell&apos;s variables. It gets a copy of those that are exported: its environment.</source>
        <translation>プログラムにはシェルの変数は見えません。エクスポートされた変数の複製、つまり環境を受け取ります。</translation>
    </message>
    <message>
        <source>`who` is set in the shell, but not exported.</source>
        <translation>`who` はシェルで設定されていますが、エクスポートされていません。</translation>
    </message>
    <message>
        <source>Once it is exported, every program gets it.</source>
        <translation>エクスポートすれば、どのプログラムにも渡ります。</translation>
    </message>
    <message>
        <source>Make `./greet` greet Grace, and leave the shell&apos;s `who` as it is.</source>
        <translation>シェルの `who` は変えずに、`./greet` が Grace に挨拶するようにしてください。</translation>
    </message>
    <message>
        <source>Exit status</source>
        <translation>終了ステータス</translation>
    </message>
    <message>
        <source>Every command ends with a number, which `$?` holds. Zero means success, and `&amp;&amp;`, `||` and `if` go by that.</source>
        <translation>どのコマンドも数値を返して終わり、それが `$?` に入ります。0 は成功で、`&amp;&amp;`、`||`、`if` はこれで判断します。</translation>
    </message>
    <message>
        <source>127 means that the command was not found, and 126 that it could not be run.</source>
        <translation>127 はコマンドが見つからないこと、126 は実行できないことを表します。</translation>
    </message>
    <message>
        <source>`a &amp;&amp; b || c` also runs `c` when `b` fails. The status is that of the last command that ran.</source>
        <translation>`a &amp;&amp; b || c` は、`b` が失敗したときにも `c` を実行します。ステータスは最後に実行されたコマンドのものです。</translation>
    </message>
    <message>
        <source>Make a command end with status 126. `notes.txt` is not executable.</source>
        <translation>コマンドをステータス 126 で終わらせてください。`notes.txt` は実行可能ではありません。</translation>
    </message>
    <message>
        <source>Signals and traps</source>
        <translation>シグナルとトラップ</translation>
    </message>
    <message>
        <source>A signal interrupts a process, and most signals end it. `trap` names a command for the shell to run instead.</source>
        <translation>シグナルはプロセスに割り込み、多くはそれを終了させます。`trap` は、代わりにシェルが実行するコマンドを指定します。</translation>
    </message>
    <message>
        <source>The trap runs between two commands, and the shell then goes on.</source>
        <translation>トラップは 2 つのコマンドの間で実行され、その後シェルは先へ進みます。</translation>
    </message>
    <message>
        <source>An `EXIT` trap runs however the shell ends, and leaves its status alone.</source>
        <translation>`EXIT` トラップはシェルがどう終わっても実行され、ステータスは変えません。</translation>
    </message>
    <message>
        <source>Set a trap for `USR2`, and make it run.</source>
        <translation>`USR2` のトラップを設定し、実行させてください。</translation>
    </message>
    <message>
        <source>Job control</source>
        <translation>ジョブ制御</translation>
    </message>
    <message>
        <source>Each pipeline is a job. `&amp;` starts one in the background, Ctrl+Z stops the one in front, and `fg` and `bg` continue it.</source>
        <translation>パイプラインはそれぞれ 1 つのジョブです。`&amp;` はバックグラウンドで開始し、Ctrl+Z は手前のジョブを止め、`fg` と `bg` で再開します。</translation>
    </message>
    <message>
        <source>The shell does not wait for a background job. The status only says that it was started.</source>
        <translation>シェルはバックグラウンドジョブを待ちません。ステータスは開始できたことを示すだけです。</translation>
    </message>
    <message>
        <source>`%1` names the job, and `wait` gives its status: 128 plus 15, the number of SIGTERM.</source>
        <translation>`%1` はジョブを指し、`wait` はそのステータスを返します。128 に SIGTERM の番号 15 を足した値です。</translation>
    </message>
    <message>
        <source>Run `sleep 200`, stop it with Ctrl+Z, and let it go on in the background.</source>
        <translation>`sleep 200` を実行し、Ctrl+Z で止めてから、バックグラウンドで続行させてください。</translation>
    </message>
    <message>
        <source>Start-up files</source>
        <translation>起動ファイル</translation>
    </message>
    <message>
        <source>A login shell reads `~/.bash_profile`, another interactive shell reads `~/.bashrc`, and a script reads neither. This folder has both.</source>
        <translation>ログインシェルは `~/.bash_profile` を、ほかの対話シェルは `~/.bashrc` を読み、スクリプトはどちらも読みません。このディレクトリには両方あります。</translation>
    </message>
    <message>
        <source>This shell is not interactive, so it read no file. That is why scripts do not know your aliases.</source>
        <translation>このシェルは対話的でないので、何も読みませんでした。スクリプトがエイリアスを知らないのはこのためです。</translation>
    </message>
    <message>
        <source>A shell that is not interactive reads only the file that `BASH_ENV` names.</source>
        <translation>対話的でないシェルは、`BASH_ENV` が指すファイルだけを読みます。</translation>
    </message>
    <message>
        <source>Start a login shell, with `bash -l`, that runs `echo &quot;[$from]&quot;`.</source>
        <translation>`bash -l` でログインシェルを起動し、`echo &quot;[$from]&quot;` を実行させてください。</translation>
    </message>
    <message>
        <source>Finding a bug with the debugger</source>
        <translation>デバッガーでバグを探す</translation>
    </message>
    <message>
        <source>`total.sh`, now in the editor, should add up the three prices in `prices.txt`: 10, 20 and 30.</source>
        <translation>エディターで開いた `total.sh` は、`prices.txt` の 3 つの価格 10、20、30 を合計するはずです。</translation>
    </message>
    <message>
        <source>That is wrong. Click beside line 5, press F5, and watch `total` as you step with F10. F8 steps back, and F11 enters `add`.</source>
        <translation>これは間違いです。5 行目の横をクリックして F5 を押し、F10 で進めながら `total` を見てください。F8 で戻り、F11 で `add` に入ります。</translation>
    </message>
    <message>
        <source>Fix the script, save it, and run `. ./total.sh` here again.</source>
        <translation>スクリプトを直して保存し、ここでもう一度 `. ./total.sh` を実行してください。</translation>
    </message>
</context>
<context>
    <name>LookupPage</name>
    <message>
        <source>See which command a name means</source>
        <translation>名前がどのコマンドを指すかを見る</translation>
    </message>
    <message>
        <source>The shell tries aliases, keywords, functions, builtins and each directory of PATH in turn. Run a command to see its search, and what it hid.</source>
        <translation>シェルはエイリアス、予約語、関数、組み込みコマンド、PATH の各ディレクトリを順に試します。コマンドを実行すると、その検索と隠されたものが見えます。</translation>
    </message>
    <message>
        <source>Commands inside it</source>
        <translation>内側のコマンド</translation>
    </message>
    <message>
        <source>Nothing was looked up</source>
        <translation>検索は行われていません</translation>
    </message>
    <message>
        <source>Expansion failed before the search began.</source>
        <translation>検索の前に展開が失敗しました。</translation>
    </message>
    <message>
        <source>This command has no name to search for.</source>
        <translation>このコマンドには検索する名前がありません。</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>エイリアス</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>予約語</translation>
    </message>
    <message>
        <source>Special builtin</source>
        <translation>特殊組み込み</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>関数</translation>
    </message>
    <message>
        <source>Builtin</source>
        <translation>組み込み</translation>
    </message>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Hash table</source>
        <translation>ハッシュテーブル</translation>
    </message>
    <message>
        <source>Handler</source>
        <translation>ハンドラー</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>スクリプト</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>インタープリター</translation>
    </message>
    <message>
        <source>Cannot be run</source>
        <translation>実行できません</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>見つかりません</translation>
    </message>
    <message>
        <source>The search, in order</source>
        <translation>検索の順序</translation>
    </message>
    <message>
        <source>not there</source>
        <translation>なし</translation>
    </message>
</context>
<context>
    <name>NoteSettings</name>
    <message>
        <source>An unquoted value is split into words</source>
        <translation>クォートされていない値が単語に分割された</translation>
    </message>
    <message>
        <source>An unquoted value is replaced by file names</source>
        <translation>クォートされていない値がファイル名に置き換わった</translation>
    </message>
    <message>
        <source>An empty word vanishes from [ ]</source>
        <translation>空の単語が [ ] から消えた</translation>
    </message>
    <message>
        <source>A pattern matches no file</source>
        <translation>パターンがどのファイルにも一致しない</translation>
    </message>
    <message>
        <source>An assignment is lost in a pipeline or subshell</source>
        <translation>代入がパイプラインやサブシェルで失われた</translation>
    </message>
    <message>
        <source>local or export hides a failure</source>
        <translation>local や export が失敗を隠した</translation>
    </message>
    <message>
        <source>set -e is suppressed</source>
        <translation>set -e が抑止された</translation>
    </message>
    <message>
        <source>A file is emptied before it is read</source>
        <translation>読む前にファイルが空になった</translation>
    </message>
    <message>
        <source>A variable stands in a brace range</source>
        <translation>ブレースの範囲に変数がある</translation>
    </message>
    <message>
        <source>A leading zero makes a number octal</source>
        <translation>先頭の 0 で数が 8 進数になった</translation>
    </message>
    <message>
        <source>A word has a carriage return</source>
        <translation>単語に復帰文字がある</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>注意</translation>
    </message>
    <message>
        <source>Show a note when</source>
        <translation>注意を表示する場面</translation>
    </message>
</context>
<context>
    <name>RedirectionsPage</name>
    <message>
        <source>This command has no redirections</source>
        <translation>このコマンドにリダイレクトはありません</translation>
    </message>
    <message>
        <source>See where output goes</source>
        <translation>出力の行き先を見る</translation>
    </message>
    <message>
        <source>Each redirection and each pipe is drawn here in turn, from left to right. Try this, and then the two in the other order:</source>
        <translation>リダイレクトとパイプを左から順に描きます。これを試し、次に 2 つの順序を入れ替えてみてください:</translation>
    </message>
    <message>
        <source>pipe in</source>
        <translation>入力パイプ</translation>
    </message>
    <message>
        <source>pipe out</source>
        <translation>出力パイプ</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>開始時</translation>
    </message>
    <message>
        <source>The pipeline</source>
        <translation>パイプライン</translation>
    </message>
    <message>
        <source>Nothing is written to this pipe</source>
        <translation>このパイプには何も書き込まれません</translation>
    </message>
    <message>
        <source>%1 → pipe → stdin</source>
        <translation>%1 → パイプ → stdin</translation>
    </message>
</context>
<context>
    <name>RunSettings</name>
    <message>
        <source>The arguments have a quote or bracket that is not closed.</source>
        <translation>引数に閉じていないクォートか括弧があります。</translation>
    </message>
    <message>
        <source>Put quotes around any of ; &amp; | &lt; &gt; ( ) in the arguments.</source>
        <translation>引数の ; &amp; | &lt; &gt; ( ) はクォートしてください。</translation>
    </message>
    <message>
        <source>Arguments are not expanded. Write out %1, or put it in single quotes.</source>
        <translation>引数は展開されません。%1 の値を直接書くか、シングルクォートで囲んでください。</translation>
    </message>
    <message>
        <source>The working directory %1 does not exist.</source>
        <translation>作業ディレクトリ %1 がありません。</translation>
    </message>
    <message>
        <source>The environment line “%1” is not of the form NAME=value.</source>
        <translation>環境の行「%1」が NAME=value の形ではありません。</translation>
    </message>
</context>
<context>
    <name>ScriptFile</name>
    <message>
        <source>%1 is a folder.</source>
        <translation>%1 はディレクトリです。</translation>
    </message>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation>%1 は通常のファイルではありません。</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that the editor opens.</source>
        <translation>%1 はエディターで開ける %2 MB を超えています。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 を読めません: %2。</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2. The file is unchanged.</source>
        <translation>%1 を保存できませんでした: %2。ファイルは変更されていません。</translation>
    </message>
</context>
<context>
    <name>Sentence</name>
    <message>
        <source>The shell first cuts the command into words, at blanks that are not quoted.</source>
        <translation>シェルはまず、クォートされていない空白でコマンドを単語に区切ります。</translation>
    </message>
    <message>
        <source>History expansion replaces a ! reference with text from an earlier line, before anything else is read.</source>
        <translation>履歴展開は、何よりも先に ! の参照を以前の行のテキストに置き換えます。</translation>
    </message>
    <message>
        <source>%1 is an alias, so its text %2 takes its place while the line is read.</source>
        <translation>%1 はエイリアスなので、行を読む間にテキスト %2 に置き換わります。</translation>
    </message>
    <message>
        <source>Braces make one word for each item or each step of a range, whether or not such files exist.</source>
        <translation>ブレースは、ファイルの有無にかかわらず、項目や範囲の値ごとに単語を作ります。</translation>
    </message>
    <message>
        <source>An unquoted ~ at the start of a word becomes a directory, usually your home.</source>
        <translation>単語の先頭のクォートされていない ~ はディレクトリ（通常はホーム）になります。</translation>
    </message>
    <message>
        <source>Each $name is replaced by its value, from left to right.</source>
        <translation>各 $name は左から順にその値に置き換わります。</translation>
    </message>
    <message>
        <source>The commands in $(...) run in a subshell, and their output takes their place, without its final newlines.</source>
        <translation>$(...) のコマンドはサブシェルで実行され、末尾の改行を除いた出力に置き換わります。</translation>
    </message>
    <message>
        <source>Arithmetic is worked out in whole numbers, and the result takes its place.</source>
        <translation>算術式は整数で計算され、結果に置き換わります。</translation>
    </message>
    <message>
        <source>The commands in &lt;(...) or &gt;(...) start on a pipe, and a file name for that pipe takes their place.</source>
        <translation>&lt;(...) や &gt;(...) のコマンドはパイプ上で起動され、そのパイプのファイル名に置き換わります。</translation>
    </message>
    <message>
        <source>The remaining substitutions are made, from left to right.</source>
        <translation>残りの置換が左から順に行われます。</translation>
    </message>
    <message>
        <source>What unquoted expansions gave is cut into words at the characters of IFS, here %1; one that gave nothing vanishes.</source>
        <translation>クォートされていない展開の結果は IFS の文字（ここでは %1）で分割され、空の結果は消えます。</translation>
    </message>
    <message>
        <source>A word with an unquoted *, ? or [...] is replaced by the file names that match it, in sorted order.</source>
        <translation>クォートされていない *、?、[...] を含む単語は、一致するファイル名に整列順で置き換わります。</translation>
    </message>
    <message>
        <source>The quotes and backslashes that you typed have done their job and are removed; those inside values stay.</source>
        <translation>入力したクォートとバックスラッシュは役目を終えて除かれます。値の中のものは残ります。</translation>
    </message>
    <message>
        <source>These are the words that the command received.</source>
        <translation>これがコマンドの受け取った単語です。</translation>
    </message>
    <message>
        <source>These are the values that the shell used.</source>
        <translation>これがシェルの使った値です。</translation>
    </message>
    <message>
        <source>Expansion failed, so the command did not run.</source>
        <translation>展開に失敗したため、コマンドは実行されませんでした。</translation>
    </message>
    <message>
        <source>Nothing here calls for this stage.</source>
        <translation>この段階の対象はありません。</translation>
    </message>
    <message>
        <source>A command&apos;s words go through every stage.</source>
        <translation>コマンドの単語はすべての段階を通ります。</translation>
    </message>
    <message>
        <source>In an assignment there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>代入では、ブレース展開、単語分割、パス名展開は行われません。</translation>
    </message>
    <message>
        <source>An assignment given to declare, local, export or readonly is neither split nor matched against file names.</source>
        <translation>declare、local、export、readonly に渡す代入は、分割もファイル名との照合もされません。</translation>
    </message>
    <message>
        <source>The items of a list go through every stage, like a command&apos;s words.</source>
        <translation>リストの項目は、コマンドの単語と同じくすべての段階を通ります。</translation>
    </message>
    <message>
        <source>A redirection&apos;s target goes through every stage, and must end as exactly one word.</source>
        <translation>リダイレクト先はすべての段階を通り、ちょうど 1 つの単語になる必要があります。</translation>
    </message>
    <message>
        <source>In a here-document only $ and ` expand; quotes are ordinary text, and nothing is split.</source>
        <translation>ヒアドキュメントでは $ と ` だけが展開され、クォートは普通の文字で、分割もされません。</translation>
    </message>
    <message>
        <source>In a here-string there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>ヒアストリングでは、ブレース展開、単語分割、パス名展開は行われません。</translation>
    </message>
    <message>
        <source>In case there is no brace expansion, word splitting or pathname expansion; patterns match the word, not files.</source>
        <translation>case では、ブレース展開、単語分割、パス名展開は行われず、パターンはファイルでなく単語と照合されます。</translation>
    </message>
    <message>
        <source>Inside [[ ]] there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>[[ ]] の中では、ブレース展開、単語分割、パス名展開は行われません。</translation>
    </message>
    <message>
        <source>Arithmetic is expanded as if in double quotes, and then worked out.</source>
        <translation>算術式はダブルクォート内と同様に展開されてから計算されます。</translation>
    </message>
    <message>
        <source>This word is expanded to one value, without word splitting or pathname expansion.</source>
        <translation>この単語は、単語分割やパス名展開なしに 1 つの値に展開されます。</translation>
    </message>
    <message>
        <source>%1 stands for the directory %2.</source>
        <translation>%1 はディレクトリ %2 を表します。</translation>
    </message>
    <message>
        <source>%1 holds %2.</source>
        <translation>%1 の値は %2 です。</translation>
    </message>
    <message>
        <source>%1 has this many elements: %2.</source>
        <translation>%1 の要素数は %2 です。</translation>
    </message>
    <message>
        <source>%1 is not set, so it gives nothing.</source>
        <translation>%1 は未設定なので、何にもなりません。</translation>
    </message>
    <message>
        <source>The value of %1 names the variable that is read.</source>
        <translation>%1 の値が、読み取る変数の名前です。</translation>
    </message>
    <message>
        <source># gives the length of %1: its characters, or for a whole array its elements.</source>
        <translation># は %1 の長さ（文字数、配列全体なら要素数）を返します。</translation>
    </message>
    <message>
        <source>%1 has no value, so the default is used.</source>
        <translation>%1 に値がないので、既定値が使われます。</translation>
    </message>
    <message>
        <source>%1 has a value, so the word after the operator is not even expanded.</source>
        <translation>%1 に値があるので、演算子の後の単語は展開すらされません。</translation>
    </message>
    <message>
        <source>%1 has no value, so the default is assigned to it and used.</source>
        <translation>%1 に値がないので、既定値が代入されて使われます。</translation>
    </message>
    <message>
        <source>%1 must have a value, or the command fails with a message.</source>
        <translation>%1 に値がなければ、コマンドはメッセージを出して失敗します。</translation>
    </message>
    <message>
        <source>%1 has a value, so the word after + is used in its place.</source>
        <translation>%1 に値があるので、代わりに + の後の単語が使われます。</translation>
    </message>
    <message>
        <source>%1 has no value, so + gives nothing.</source>
        <translation>%1 に値がないので、+ は何も返しません。</translation>
    </message>
    <message>
        <source># removes the shortest match of the pattern from the start of %1.</source>
        <translation># は %1 の先頭からパターンの最短一致を除きます。</translation>
    </message>
    <message>
        <source>## removes the longest match of the pattern from the start of %1.</source>
        <translation>## は %1 の先頭からパターンの最長一致を除きます。</translation>
    </message>
    <message>
        <source>% removes the shortest match of the pattern from the end of %1.</source>
        <translation>% は %1 の末尾からパターンの最短一致を除きます。</translation>
    </message>
    <message>
        <source>%% removes the longest match of the pattern from the end of %1.</source>
        <translation>%% は %1 の末尾からパターンの最長一致を除きます。</translation>
    </message>
    <message>
        <source>/ replaces the first match of the pattern in %1.</source>
        <translation>/ は %1 の中の最初の一致を置換します。</translation>
    </message>
    <message>
        <source>// replaces every match of the pattern in %1.</source>
        <translation>// は %1 の中のすべての一致を置換します。</translation>
    </message>
    <message>
        <source>/# replaces a match of the pattern at the start of %1.</source>
        <translation>/# は %1 の先頭での一致を置換します。</translation>
    </message>
    <message>
        <source>/% replaces a match of the pattern at the end of %1.</source>
        <translation>/% は %1 の末尾での一致を置換します。</translation>
    </message>
    <message>
        <source>The pattern does not match, so the value of %1 is used whole.</source>
        <translation>パターンが一致しないので、%1 の値がそのまま使われます。</translation>
    </message>
    <message>
        <source>:offset:length takes a part of %1, counting from 0.</source>
        <translation>:offset:length は 0 から数えて %1 の一部を取り出します。</translation>
    </message>
    <message>
        <source>The operator changes the case of letters in %1: the first if it is single, all if it is doubled.</source>
        <translation>この演算子は %1 の大文字小文字を変えます。1 つなら先頭の文字、2 つならすべてです。</translation>
    </message>
    <message>
        <source>@%2 transforms the value of %1.</source>
        <translation>@%2 は %1 の値を変換します。</translation>
    </message>
    <message>
        <source>This lists the variables whose names start with %1.</source>
        <translation>名前が %1 で始まる変数を列挙します。</translation>
    </message>
    <message>
        <source>This lists the indices or keys of %1.</source>
        <translation>%1 の添字またはキーを列挙します。</translation>
    </message>
    <message>
        <source>This is no form of ${...} that the shell knows.</source>
        <translation>シェルの知らない ${...} の形です。</translation>
    </message>
    <message>
        <source>The operand is expanded in its turn.</source>
        <translation>オペランドも続いて展開されます。</translation>
    </message>
    <message>
        <source>The pattern is expanded first; its quoted parts match literally.</source>
        <translation>先にパターンが展開されます。クォートされた部分は文字どおりに一致します。</translation>
    </message>
    <message>
        <source>The replacement is expanded first.</source>
        <translation>先に置換文字列が展開されます。</translation>
    </message>
    <message>
        <source>The subscript picks the element.</source>
        <translation>添字が要素を選びます。</translation>
    </message>
    <message>
        <source>The expression is expanded before it is worked out.</source>
        <translation>式は計算の前に展開されます。</translation>
    </message>
    <message>
        <source>The pattern matched %1.</source>
        <translation>パターンは %1 に一致しました。</translation>
    </message>
    <message>
        <source>The commands ended with status %1, and their output is used as it is.</source>
        <translation>コマンドはステータス %1 で終わり、出力はそのまま使われます。</translation>
    </message>
    <message>
        <source>The commands ended with status %1; newlines trimmed from the end of their output: %2.</source>
        <translation>コマンドはステータス %1 で終わりました。出力の末尾から除いた改行: %2。</translation>
    </message>
    <message>
        <source>The commands run alongside, on a pipe that %1 names.</source>
        <translation>コマンドは %1 という名前のパイプ上で並行して動きます。</translation>
    </message>
    <message>
        <source>%1 comes to %2.</source>
        <translation>%1 は %2 になります。</translation>
    </message>
    <message>
        <source>%1 gives %2.</source>
        <translation>%1 の結果は %2 です。</translation>
    </message>
    <message>
        <source>%1 could not be worked out.</source>
        <translation>%1 を計算できませんでした。</translation>
    </message>
    <message>
        <source>The word is cut at %1, which IFS holds.</source>
        <translation>単語は IFS に含まれる %1 で区切られます。</translation>
    </message>
    <message>
        <source>%1 gave nothing and is not quoted, so no word is left.</source>
        <translation>%1 は空でクォートもないので、単語は残りません。</translation>
    </message>
    <message>
        <source>Names that match %1: %2.</source>
        <translation>%1 に一致する名前: %2。</translation>
    </message>
    <message>
        <source>No file matches %1, so the pattern stays as it is.</source>
        <translation>%1 に一致するファイルがないので、パターンはそのまま残ります。</translation>
    </message>
    <message>
        <source>No file matches %1 and nullglob is on, so the word is removed.</source>
        <translation>%1 に一致するファイルがなく nullglob が有効なので、単語は除かれます。</translation>
    </message>
    <message>
        <source>No file matches %1 and failglob is on, so the command fails.</source>
        <translation>%1 に一致するファイルがなく failglob が有効なので、コマンドは失敗します。</translation>
    </message>
    <message>
        <source>set -f is on, so %1 is not matched against files.</source>
        <translation>set -f が有効なので、%1 はファイルと照合されません。</translation>
    </message>
    <message>
        <source>The wildcards in %1 are quoted, so they stay literal.</source>
        <translation>%1 のワイルドカードはクォートされているので、文字のままです。</translation>
    </message>
    <message>
        <source>%1 is true.</source>
        <translation>%1 は真です。</translation>
    </message>
    <message>
        <source>%1 is false.</source>
        <translation>%1 は偽です。</translation>
    </message>
    <message>
        <source>The pattern %1 matches.</source>
        <translation>パターン %1 は一致します。</translation>
    </message>
    <message>
        <source>The pattern %1 does not match.</source>
        <translation>パターン %1 は一致しません。</translation>
    </message>
    <message>
        <source>%1 is not known until the command runs.</source>
        <translation>%1 は実行するまでわかりません。</translation>
    </message>
    <message>
        <source>%1 is an alias for %2.</source>
        <translation>%1 は %2 のエイリアスです。</translation>
    </message>
    <message>
        <source>No alias applies to %1.</source>
        <translation>%1 に当てはまるエイリアスはありません。</translation>
    </message>
    <message>
        <source>%1 is a keyword, which the parser recognises before any search.</source>
        <translation>%1 は予約語で、検索より前に構文解析で認識されます。</translation>
    </message>
    <message>
        <source>%1 is not read as a keyword.</source>
        <translation>%1 は予約語として読まれません。</translation>
    </message>
    <message>
        <source>%1 is a special builtin, which in POSIX mode comes before functions.</source>
        <translation>%1 は特殊組み込みコマンドで、POSIX モードでは関数より優先されます。</translation>
    </message>
    <message>
        <source>%1 is no special builtin.</source>
        <translation>%1 は特殊組み込みコマンドではありません。</translation>
    </message>
    <message>
        <source>%1 is a function, and runs in this shell.</source>
        <translation>%1 は関数で、このシェルの中で動きます。</translation>
    </message>
    <message>
        <source>No function is named %1.</source>
        <translation>%1 という関数はありません。</translation>
    </message>
    <message>
        <source>%1 is built into the shell, so no program starts.</source>
        <translation>%1 はシェルの組み込みなので、プログラムは起動しません。</translation>
    </message>
    <message>
        <source>No builtin is named %1.</source>
        <translation>%1 という組み込みコマンドはありません。</translation>
    </message>
    <message>
        <source>%1 has a slash, so it names the file itself and PATH is not searched.</source>
        <translation>%1 はスラッシュを含むのでファイルそのものを指し、PATH は検索されません。</translation>
    </message>
    <message>
        <source>The hash table remembers %1 from an earlier search.</source>
        <translation>ハッシュテーブルが以前の検索から %1 を覚えています。</translation>
    </message>
    <message>
        <source>The hash table does not have %1.</source>
        <translation>ハッシュテーブルに %1 はありません。</translation>
    </message>
    <message>
        <source>%1, found on PATH.</source>
        <translation>%1（PATH で発見）。</translation>
    </message>
    <message>
        <source>There is no %1.</source>
        <translation>%1 はありません。</translation>
    </message>
    <message>
        <source>%1 exists but may not be executed.</source>
        <translation>%1 はありますが、実行が許可されていません。</translation>
    </message>
    <message>
        <source>%1 is passed over.</source>
        <translation>%1 は飛ばされます。</translation>
    </message>
    <message>
        <source>Nothing was found, so command_not_found_handle runs.</source>
        <translation>何も見つからないので、command_not_found_handle が実行されます。</translation>
    </message>
    <message>
        <source>There is no command_not_found_handle to fall back on.</source>
        <translation>代わりに使える command_not_found_handle はありません。</translation>
    </message>
    <message>
        <source>%1 has no #! line and is no binary, so the shell runs it as a script.</source>
        <translation>%1 には #! 行がなくバイナリでもないので、シェルがスクリプトとして実行します。</translation>
    </message>
    <message>
        <source>Its #! line hands it to %1.</source>
        <translation>#! 行により %1 に渡されます。</translation>
    </message>
    <message>
        <source>Its #! line names %1, which does not exist.</source>
        <translation>#! 行が指す %1 は存在しません。</translation>
    </message>
    <message>
        <source>The function %1 is hidden by it.</source>
        <translation>関数 %1 はこれに隠されています。</translation>
    </message>
    <message>
        <source>The builtin %1 is hidden by it.</source>
        <translation>組み込みコマンド %1 はこれに隠されています。</translation>
    </message>
    <message>
        <source>The program %1 is hidden by it.</source>
        <translation>プログラム %1 はこれに隠されています。</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads from %2.</source>
        <translation>ディスクリプター %1 は %2 から読みます。</translation>
    </message>
    <message>
        <source>Descriptor %1 now writes to %2, which is created or emptied first.</source>
        <translation>ディスクリプター %1 は %2 に書きます。ファイルは先に作成されるか空にされます。</translation>
    </message>
    <message>
        <source>Descriptor %1 now adds to the end of %2.</source>
        <translation>ディスクリプター %1 は %2 の末尾に追記します。</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads and writes %2.</source>
        <translation>ディスクリプター %1 は %2 を読み書きします。</translation>
    </message>
    <message>
        <source>Descriptor %1 now leads where %2 leads at this moment: %3.</source>
        <translation>ディスクリプター %1 は、この時点の %2 と同じ先につながります: %3。</translation>
    </message>
    <message>
        <source>Descriptor %1 is closed.</source>
        <translation>ディスクリプター %1 は閉じられます。</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads the text given with the command.</source>
        <translation>ディスクリプター %1 はコマンドに添えたテキストを読みます。</translation>
    </message>
    <message>
        <source>%1 failed: %2.</source>
        <translation>%1 は失敗しました: %2。</translation>
    </message>
    <message>
        <source>%1 ended with status %2.</source>
        <translation>%1 はステータス %2 で終了しました。</translation>
    </message>
    <message>
        <source>The function %1 gives the status of return or of its last command: %2.</source>
        <translation>関数 %1 は return または最後のコマンドのステータスを返します: %2。</translation>
    </message>
    <message>
        <source>With no command to run, the status is %1.</source>
        <translation>実行するコマンドがないので、ステータスは %1 です。</translation>
    </message>
    <message>
        <source>The status is that of the last command that ran inside, or 0 if none did: %1.</source>
        <translation>ステータスは内側で最後に実行されたコマンドのもの（なければ 0）です: %1。</translation>
    </message>
    <message>
        <source>A pipeline&apos;s status is that of its last stage; the stages gave %1.</source>
        <translation>パイプラインのステータスは最後の段のものです。各段の結果は %1 でした。</translation>
    </message>
    <message>
        <source>With pipefail the last stage that failed counts, here stage %1; the stages gave %2.</source>
        <translation>pipefail では最後に失敗した段（ここでは %1 段目）が使われます。各段の結果は %2 でした。</translation>
    </message>
    <message>
        <source>[[ ]] gives 0 for true, 1 for false and 2 for an error: here %1.</source>
        <translation>[[ ]] は真なら 0、偽なら 1、エラーなら 2 を返します。ここでは %1 です。</translation>
    </message>
    <message>
        <source>(( )) gives 1 when the result is zero, and 0 otherwise: here %1.</source>
        <translation>(( )) は結果が 0 なら 1、それ以外は 0 を返します。ここでは %1 です。</translation>
    </message>
    <message>
        <source>Defining a function runs none of it; the status is %1.</source>
        <translation>関数の定義では中身は実行されません。ステータスは %1 です。</translation>
    </message>
    <message>
        <source>With no command to run, the status is that of the last command substitution: %1.</source>
        <translation>実行するコマンドがないので、ステータスは最後のコマンド置換のものです: %1。</translation>
    </message>
    <message>
        <source>! turns success into 1 and any failure into 0.</source>
        <translation>! は成功を 1 に、失敗を 0 に変えます。</translation>
    </message>
    <message>
        <source>It was ended by %1, and the status is 128 + %2.</source>
        <translation>%1 で終了したため、ステータスは 128 + %2 です。</translation>
    </message>
    <message>
        <source>It was stopped by %1 and is now a job; the status is 128 + %2.</source>
        <translation>%1 で停止してジョブになりました。ステータスは 128 + %2 です。</translation>
    </message>
    <message>
        <source>A redirection failed, so the command did not run.</source>
        <translation>リダイレクトに失敗したため、コマンドは実行されませんでした。</translation>
    </message>
    <message>
        <source>An expansion failed, so the command did not run.</source>
        <translation>展開に失敗したため、コマンドは実行されませんでした。</translation>
    </message>
    <message>
        <source>127 means that the command was not found.</source>
        <translation>127 はコマンドが見つからなかったことを表します。</translation>
    </message>
    <message>
        <source>The file was found but could not be run: %1.</source>
        <translation>ファイルは見つかりましたが実行できませんでした: %1。</translation>
    </message>
    <message>
        <source>The shell or subshell ended here, with status %1.</source>
        <translation>シェルまたはサブシェルはここでステータス %1 で終了しました。</translation>
    </message>
    <message>
        <source>The line could not be parsed, so none of it ran.</source>
        <translation>行を解析できなかったため、何も実行されませんでした。</translation>
    </message>
    <message>
        <source>The process went away without reporting a status.</source>
        <translation>プロセスはステータスを報告せずに消えました。</translation>
    </message>
    <message>
        <source>The program takes over the process of the shell, so its status goes straight to whoever started that.</source>
        <translation>プログラムがシェルのプロセスを引き継ぐので、ステータスはシェルの起動元に直接渡ります。</translation>
    </message>
    <message>
        <source>set -e is on and nothing tests this failure, so the shell exits.</source>
        <translation>set -e が有効で、この失敗は何もテストしていないので、シェルは終了します。</translation>
    </message>
    <message>
        <source>set -e does not act inside the condition of if, while or until.</source>
        <translation>set -e は if、while、until の条件の中では働きません。</translation>
    </message>
    <message>
        <source>set -e does not act on the left of &amp;&amp; or ||.</source>
        <translation>set -e は &amp;&amp; や || の左側では働きません。</translation>
    </message>
    <message>
        <source>set -e does not act under !.</source>
        <translation>set -e は ! の下では働きません。</translation>
    </message>
    <message>
        <source>set -e is switched off inside $(...) unless inherit_errexit is on.</source>
        <translation>inherit_errexit が有効でない限り、$(...) の中では set -e は無効です。</translation>
    </message>
    <message>
        <source>Subshells and commands get the default action.</source>
        <translation>サブシェルとコマンドは既定の動作になります。</translation>
    </message>
    <message>
        <source>Subshells and commands ignore it too.</source>
        <translation>サブシェルとコマンドもこれを無視します。</translation>
    </message>
    <message>
        <source>It was ignored when the shell started, so a script cannot trap it, and subshells and commands ignore it too.</source>
        <translation>シェルの起動時に無視されていたため、スクリプトはトラップできず、サブシェルとコマンドも無視します。</translation>
    </message>
    <message>
        <source>The trap is this shell&apos;s alone: subshells and commands get the default action.</source>
        <translation>トラップはこのシェルだけのもので、サブシェルとコマンドは既定の動作になります。</translation>
    </message>
    <message>
        <source>Functions and subshells inherit the trap, because %1 is on.</source>
        <translation>%1 が有効なので、関数とサブシェルはトラップを継承します。</translation>
    </message>
    <message>
        <source>Functions and subshells do not inherit the trap unless %1 is on.</source>
        <translation>%1 が有効でない限り、関数とサブシェルはトラップを継承しません。</translation>
    </message>
    <message>
        <source>%1 is not quoted, so one value became %2 words.</source>
        <translation>%1 がクォートされていないので、1 つの値が %2 個の単語になりました。</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot;.</source>
        <translation>&quot;%1&quot; と書いてください。</translation>
    </message>
    <message>
        <source>%1 is not quoted, so the %2 in its value was replaced by file names.</source>
        <translation>%1 がクォートされていないので、値の中の %2 がファイル名に置き換わりました。</translation>
    </message>
    <message>
        <source>%1 is empty and not quoted, so the test got one word fewer.</source>
        <translation>%1 は空でクォートもないので、テストの単語が 1 つ減りました。</translation>
    </message>
    <message>
        <source>No file matches %1, so the pattern itself was passed on.</source>
        <translation>%1 に一致するファイルがないので、パターン自体が渡されました。</translation>
    </message>
    <message>
        <source>Quote it if you mean the text; use shopt -s nullglob if no match should give no word.</source>
        <translation>文字列のつもりならクォートしてください。一致しないとき単語をなくすには shopt -s nullglob を使います。</translation>
    </message>
    <message>
        <source>%1 was assigned in a stage of a pipeline, which is a subshell, so that value is gone here.</source>
        <translation>%1 はパイプラインの段（サブシェル）で代入されたので、その値はここにはありません。</translation>
    </message>
    <message>
        <source>Feed the command with &lt; &lt;(...) or &lt;&lt;&lt; instead of a pipe.</source>
        <translation>パイプの代わりに &lt; &lt;(...) か &lt;&lt;&lt; で入力を渡してください。</translation>
    </message>
    <message>
        <source>%1 was assigned in a subshell, so that value is gone here.</source>
        <translation>%1 はサブシェルで代入されたので、その値はここにはありません。</translation>
    </message>
    <message>
        <source>Assign it in this shell, grouping with { ...; }, or print the value and capture it.</source>
        <translation>{ ...; } でまとめてこのシェルで代入するか、値を出力して取り込んでください。</translation>
    </message>
    <message>
        <source>The substitution failed with status %2, but %1 hid that behind its own 0.</source>
        <translation>置換はステータス %2 で失敗しましたが、%1 が自分の 0 でそれを隠しました。</translation>
    </message>
    <message>
        <source>Use two commands: %1 %2, and %2=$(...).</source>
        <translation>%1 %2 と %2=$(...) の 2 つのコマンドに分けてください。</translation>
    </message>
    <message>
        <source>%1 failed and this command still ran: set -e is off in everything that a tested command runs.</source>
        <translation>%1 が失敗してもこのコマンドは実行されました。テストされるコマンドの内側では set -e は無効です。</translation>
    </message>
    <message>
        <source>%1 failed and this command still ran: set -e is off inside $(...).</source>
        <translation>%1 が失敗してもこのコマンドは実行されました。$(...) の中では set -e は無効です。</translation>
    </message>
    <message>
        <source>Add || return or || exit to the command that may fail.</source>
        <translation>失敗しうるコマンドに || return か || exit を付けてください。</translation>
    </message>
    <message>
        <source>Use shopt -s inherit_errexit.</source>
        <translation>shopt -s inherit_errexit を使ってください。</translation>
    </message>
    <message>
        <source>&gt; emptied %1 before the command could read it.</source>
        <translation>コマンドが読む前に &gt; が %1 を空にしました。</translation>
    </message>
    <message>
        <source>Write to another file, then move that over %1.</source>
        <translation>別のファイルに書いてから、それを %1 に移動してください。</translation>
    </message>
    <message>
        <source>Braces expand before variables do, so %1 stayed one word.</source>
        <translation>ブレースは変数より先に展開されるので、%1 は 1 つの単語のままでした。</translation>
    </message>
    <message>
        <source>Write for ((i = %1; i &lt;= %2; i++)), or use seq.</source>
        <translation>for ((i = %1; i &lt;= %2; i++)) と書くか、seq を使ってください。</translation>
    </message>
    <message>
        <source>%1 starts with a zero, so arithmetic reads it as octal.</source>
        <translation>%1 は 0 で始まるので、算術式では 8 進数として読まれます。</translation>
    </message>
    <message>
        <source>Write 10#%1 to read it as decimal.</source>
        <translation>10 進数として読むには 10#%1 と書いてください。</translation>
    </message>
    <message>
        <source>%1 ends in a carriage return, which is part of the word: it comes from Windows line ends.</source>
        <translation>%1 の末尾の復帰文字は単語の一部です。Windows の改行に由来します。</translation>
    </message>
    <message>
        <source>Convert the file with dos2unix, or strip it with ${name%$&apos;\r&apos;}.</source>
        <translation>dos2unix でファイルを変換するか、${name%$&apos;\r&apos;} で取り除いてください。</translation>
    </message>
</context>
<context>
    <name>StageLooks</name>
    <message>
        <source>Typed</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>History</source>
        <translation>履歴</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>エイリアス</translation>
    </message>
    <message>
        <source>Brace</source>
        <translation>ブレース</translation>
    </message>
    <message>
        <source>Tilde</source>
        <translation>チルダ</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>パラメーター</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>算術</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>プロセス</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>Splitting</source>
        <translation>単語分割</translation>
    </message>
    <message>
        <source>Pathname</source>
        <translation>パス名</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>クォート</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>引数</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>代入</translation>
    </message>
    <message>
        <source>Array elements</source>
        <translation>配列の要素</translation>
    </message>
    <message>
        <source>Redirected to</source>
        <translation>リダイレクト先</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>入力</translation>
    </message>
    <message>
        <source>Items of the list</source>
        <translation>リストの項目</translation>
    </message>
    <message>
        <source>Word to match</source>
        <translation>照合する単語</translation>
    </message>
    <message>
        <source>Patterns tried</source>
        <translation>試したパターン</translation>
    </message>
    <message>
        <source>Operands</source>
        <translation>オペランド</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>式</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>値</translation>
    </message>
</context>
<context>
    <name>StatusPage</name>
    <message>
        <source>See where an exit status came from</source>
        <translation>終了ステータスの由来を見る</translation>
    </message>
    <message>
        <source>Every command ends with a number, 0 for success. This panel traces that number, and says what set -e made of it.</source>
        <translation>どのコマンドも数値（成功は 0）を返して終わります。このパネルはその由来と、set -e がどう扱ったかを示します。</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>%1 から</translation>
    </message>
    <message>
        <source>After %1, in process %2</source>
        <translation>%1 後、プロセス %2</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>理由</translation>
    </message>
    <message>
        <source>Each stage of the pipeline</source>
        <translation>パイプラインの各段</translation>
    </message>
    <message>
        <source>this one counts</source>
        <translation>これが使われる</translation>
    </message>
    <message>
        <source>%1 gave %2</source>
        <translation>%1 の結果は %2</translation>
    </message>
    <message>
        <source>The last command recorded inside it</source>
        <translation>内側で最後に記録されたコマンド</translation>
    </message>
</context>
<context>
    <name>TextCodec</name>
    <message>
        <source>Western (Latin-1, Windows-1252)</source>
        <translation>西欧 (Latin-1, Windows-1252)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>キリル (Windows-1251)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GBK)</source>
        <translation>簡体字中国語 (GBK)</translation>
    </message>
    <message>
        <source>Japanese (Shift-JIS)</source>
        <translation>日本語 (Shift-JIS)</translation>
    </message>
    <message>
        <source>Japanese (EUC-JP)</source>
        <translation>日本語 (EUC-JP)</translation>
    </message>
    <message>
        <source>Cyrillic (KOI8-R)</source>
        <translation>キリル (KOI8-R)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>中欧 (Windows-1250)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁体字中国語 (Big5)</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>韓国語 (EUC-KR)</translation>
    </message>
    <message>
        <source>UTF-8, other bytes as numbers</source>
        <translation>UTF-8（ほかのバイトは数値で表示）</translation>
    </message>
</context>
<context>
    <name>Units</name>
    <message>
        <source>&lt;1 ms</source>
        <translation>&lt;1 ms</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 秒</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 分 %2 秒</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 時間 %2 分</translation>
    </message>
</context>
<context>
    <name>VersionedFile</name>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>%1 を読めません: %2。</translation>
    </message>
    <message>
        <source>%1 is not valid UTF-8.</source>
        <translation>%1 は正しい UTF-8 ではありません。</translation>
    </message>
    <message>
        <source>%1 is damaged (%2).</source>
        <translation>%1 は壊れています（%2）。</translation>
    </message>
    <message>
        <source>%1 is damaged (it has no version).</source>
        <translation>%1 は壊れています（バージョンがありません）。</translation>
    </message>
    <message>
        <source>%1 was written by a newer Nacre.</source>
        <translation>%1 は新しい Nacre で書かれたものです。</translation>
    </message>
    <message>
        <source>It was left as it is.</source>
        <translation>そのまま残しました。</translation>
    </message>
    <message>
        <source>It was kept as %1.</source>
        <translation>%1 として残しました。</translation>
    </message>
    <message>
        <source>%1 was not saved, because the existing file could not be used.</source>
        <translation>既存のファイルを使えなかったため、%1 は保存されませんでした。</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2.</source>
        <translation>%1 を保存できませんでした: %2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ActionRegistry</name>
    <message>
        <source>File</source>
        <translation>ファイル</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>View</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>端末</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>デバッグ</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>学習</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>ヘルプ</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointDialog</name>
    <message>
        <source>Name</source>
        <translation>名前</translation>
    </message>
    <message>
        <source>Only if</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>On hit</source>
        <translation>ヒット回数</translation>
    </message>
    <message>
        <source>5, &gt;5, or %5 for every fifth</source>
        <translation>5、&gt;5、または 5 回ごとなら %5</translation>
    </message>
    <message>
        <source>Log instead</source>
        <translation>代わりにログ出力</translation>
    </message>
    <message>
        <source>now at $file</source>
        <translation>現在 $file</translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation>ブレークポイントを追加</translation>
    </message>
    <message>
        <source>Edit Breakpoint</source>
        <translation>ブレークポイントを編集</translation>
    </message>
    <message>
        <source>Line %1 is reached</source>
        <translation>%1 行目に到達したとき</translation>
    </message>
    <message>
        <source>Pause when</source>
        <translation>一時停止するとき</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>関数</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>シグナル</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>INT, or empty for any</source>
        <translation>INT など。空ならすべて</translation>
    </message>
    <message>
        <source>Name the function.</source>
        <translation>関数名を入力してください。</translation>
    </message>
    <message>
        <source>Name the variable, without a dollar sign.</source>
        <translation>変数名をドル記号なしで入力してください。</translation>
    </message>
    <message>
        <source>Write the hit as a number, alone or after one of &gt; &gt;= &lt; &lt;= %.</source>
        <translation>ヒット回数は数値だけか、&gt; &gt;= &lt; &lt;= % のいずれかに続けて書いてください。</translation>
    </message>
    <message>
        <source>The condition is a command, or the inside of [[ ]] or (( )).</source>
        <translation>条件はコマンド、または [[ ]] や (( )) の中身です。</translation>
    </message>
    <message>
        <source>The message is expanded and written to the console, and the script goes on.</source>
        <translation>メッセージは展開されてコンソールに書かれ、スクリプトは続行します。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointEditor</name>
    <message>
        <source>Edit Breakpoint…</source>
        <translation>ブレークポイントを編集…</translation>
    </message>
    <message>
        <source>Disable Breakpoint</source>
        <translation>ブレークポイントを無効化</translation>
    </message>
    <message>
        <source>Enable Breakpoint</source>
        <translation>ブレークポイントを有効化</translation>
    </message>
    <message>
        <source>Remove Breakpoint</source>
        <translation>ブレークポイントを削除</translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation>ブレークポイントを追加</translation>
    </message>
    <message>
        <source>Add Condition or Log Message…</source>
        <translation>条件やログメッセージを追加…</translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation>ブレークポイント</translation>
    </message>
    <message>
        <source>Disabled breakpoint</source>
        <translation>無効なブレークポイント</translation>
    </message>
    <message>
        <source>It pauses on line %1, which has the command.</source>
        <translation>コマンドのある %1 行目で一時停止します。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointsView</name>
    <message>
        <source>Breakpoints</source>
        <translation>ブレークポイント</translation>
    </message>
    <message>
        <source>Click beside a line number to pause there. The + button adds breakpoints on functions, variables, failures and signals.</source>
        <translation>行番号の横をクリックすると、そこで一時停止します。+ ボタンで関数、変数、失敗、シグナルのブレークポイントを追加できます。</translation>
    </message>
    <message>
        <source>off</source>
        <translation>オフ</translation>
    </message>
    <message>
        <source>hits: %1</source>
        <translation>ヒット: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CallStackView</name>
    <message>
        <source>Call stack</source>
        <translation>コールスタック</translation>
    </message>
    <message>
        <source>Shown while the script is paused.</source>
        <translation>スクリプトの一時停止中に表示されます。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CodeView</name>
    <message>
        <source>Script text</source>
        <translation>スクリプトのテキスト</translation>
    </message>
    <message>
        <source>Tab indents. F6 moves the focus on.</source>
        <translation>Tab で字下げ、F6 でフォーカスを移動します。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandHeader</name>
    <message>
        <source>The selected command</source>
        <translation>選択したコマンド</translation>
    </message>
    <message>
        <source>Where and when it ran</source>
        <translation>実行した場所と時刻</translation>
    </message>
    <message>
        <source>More for this command</source>
        <translation>このコマンドのその他の操作</translation>
    </message>
    <message>
        <source>Status %1</source>
        <translation>ステータス %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandList</name>
    <message>
        <source>Search commands</source>
        <translation>コマンドを検索</translation>
    </message>
    <message>
        <source>Show only failures</source>
        <translation>失敗だけを表示</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>コマンド</translation>
    </message>
    <message>
        <source>More</source>
        <translation>その他</translation>
    </message>
    <message>
        <source>%1 commands came too fast to record.</source>
        <translation>%1 件のコマンドは速すぎて記録できませんでした。</translation>
    </message>
    <message>
        <source>The oldest %1 were let go.</source>
        <translation>古い %1 件は破棄しました。</translation>
    </message>
    <message>
        <source>Some were not recorded while the panels were hidden.</source>
        <translation>パネルの非表示中は一部が記録されていません。</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>一致なし</translation>
    </message>
    <message>
        <source>No recorded command contains this text.</source>
        <translation>このテキストを含むコマンドは記録されていません。</translation>
    </message>
    <message>
        <source>No failures</source>
        <translation>失敗なし</translation>
    </message>
    <message>
        <source>None of the recorded commands has failed.</source>
        <translation>記録されたコマンドに失敗はありません。</translation>
    </message>
    <message>
        <source>No commands yet</source>
        <translation>コマンドはまだありません</translation>
    </message>
    <message>
        <source>What you run appears here, along with all that runs inside it.</source>
        <translation>実行したコマンドと、その内側で動いたものがここに表示されます。</translation>
    </message>
    <message>
        <source>%1 left out</source>
        <translation>%1 件省略</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandModel</name>
    <message>
        <source>%1. %2</source>
        <translation>%1。%2</translation>
    </message>
    <message>
        <source>%1
%2
Started at %3 in %4</source>
        <translation>%1
%2
%3 に %4 で開始</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandPalette</name>
    <message>
        <source>Type the name of an action</source>
        <translation>操作の名前を入力</translation>
    </message>
    <message>
        <source>No action has that name.</source>
        <translation>その名前の操作はありません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ConsoleView</name>
    <message>
        <source>Console output</source>
        <translation>コンソールの出力</translation>
    </message>
    <message>
        <source>Command for the paused shell</source>
        <translation>一時停止中のシェルへのコマンド</translation>
    </message>
    <message>
        <source>Run a command in the paused shell</source>
        <translation>一時停止中のシェルでコマンドを実行</translation>
    </message>
    <message>
        <source>Commands need a paused shell</source>
        <translation>コマンドには一時停止中のシェルが必要です</translation>
    </message>
    <message>
        <source>A replay cannot run commands.</source>
        <translation>リプレイではコマンドを実行できません。</translation>
    </message>
    <message>
        <source>No shell is paused.</source>
        <translation>一時停止中のシェルはありません。</translation>
    </message>
    <message>
        <source>status %1</source>
        <translation>ステータス %1</translation>
    </message>
    <message>
        <source>Earlier messages left out: %1</source>
        <translation>省略した以前のメッセージ: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Course</name>
    <message>
        <source>Continue the Course</source>
        <translation>コースを続ける</translation>
    </message>
    <message>
        <source>Go to the Lesson</source>
        <translation>レッスンへ移動</translation>
    </message>
    <message>
        <source>The lesson&apos;s files could not be written: %1</source>
        <translation>レッスンのファイルを書き込めませんでした: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugActions</name>
    <message>
        <source>Debug</source>
        <translation>デバッグ</translation>
    </message>
    <message>
        <source>Start Paused</source>
        <translation>一時停止して開始</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>実行</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>再起動</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run Settings…</source>
        <translation>実行の設定…</translation>
    </message>
    <message>
        <source>Step Over</source>
        <translation>ステップオーバー</translation>
    </message>
    <message>
        <source>Step Into</source>
        <translation>ステップイン</translation>
    </message>
    <message>
        <source>Step Out</source>
        <translation>ステップアウト</translation>
    </message>
    <message>
        <source>Step Through Expansion</source>
        <translation>展開をステップ実行</translation>
    </message>
    <message>
        <source>Skip Command</source>
        <translation>コマンドをスキップ</translation>
    </message>
    <message>
        <source>Run to Cursor</source>
        <translation>カーソルまで実行</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>ステップバック</translation>
    </message>
    <message>
        <source>Step Back Into</source>
        <translation>中へステップバック</translation>
    </message>
    <message>
        <source>Continue Backwards</source>
        <translation>逆方向に続行</translation>
    </message>
    <message>
        <source>Go to Last Assignment</source>
        <translation>最後の代入へ移動</translation>
    </message>
    <message>
        <source>Return to the Present</source>
        <translation>現在に戻る</translation>
    </message>
    <message>
        <source>Toggle Breakpoint</source>
        <translation>ブレークポイントの切り替え</translation>
    </message>
    <message>
        <source>Condition or Log Message…</source>
        <translation>条件やログメッセージ…</translation>
    </message>
    <message>
        <source>Add Breakpoint…</source>
        <translation>ブレークポイントを追加…</translation>
    </message>
    <message>
        <source>Show Value</source>
        <translation>値を表示</translation>
    </message>
    <message>
        <source>Add Watch</source>
        <translation>ウォッチを追加</translation>
    </message>
    <message>
        <source>Console of the Paused Shell</source>
        <translation>一時停止中のシェルのコンソール</translation>
    </message>
    <message>
        <source>Show Line Counts and Times</source>
        <translation>行の実行回数と時間を表示</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>続行</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugSession</name>
    <message>
        <source>Its terminal was closed.</source>
        <translation>端末が閉じられました。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugSidebar</name>
    <message>
        <source>Debugger</source>
        <translation>デバッガー</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>プロセス</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>コールスタック</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>名前で絞り込み</translation>
    </message>
    <message>
        <source>Reveal values that look like secrets</source>
        <translation>機密らしき値を表示</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Breakpoints and console</source>
        <translation>ブレークポイントとコンソール</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>ブレークポイント</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>コンソール</translation>
    </message>
    <message>
        <source>Add a breakpoint</source>
        <translation>ブレークポイントを追加</translation>
    </message>
    <message>
        <source>Remove all breakpoints</source>
        <translation>すべてのブレークポイントを削除</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugTree</name>
    <message>
        <source>changed</source>
        <translation>変更あり</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Debugger</name>
    <message>
        <source>The recording has no earlier assignment to %1.</source>
        <translation>記録には %1 へのそれ以前の代入がありません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorActions</name>
    <message>
        <source>Save Script</source>
        <translation>スクリプトを保存</translation>
    </message>
    <message>
        <source>Save Script As…</source>
        <translation>スクリプトに名前を付けて保存…</translation>
    </message>
    <message>
        <source>Close Script</source>
        <translation>スクリプトを閉じる</translation>
    </message>
    <message>
        <source>Next Script</source>
        <translation>次のスクリプト</translation>
    </message>
    <message>
        <source>Previous Script</source>
        <translation>前のスクリプト</translation>
    </message>
    <message>
        <source>Find in Script…</source>
        <translation>スクリプト内を検索…</translation>
    </message>
    <message>
        <source>Replace in Script…</source>
        <translation>スクリプト内を置換…</translation>
    </message>
    <message>
        <source>Next Match in Script</source>
        <translation>スクリプト内の次の一致</translation>
    </message>
    <message>
        <source>Previous Match in Script</source>
        <translation>スクリプト内の前の一致</translation>
    </message>
    <message>
        <source>Go to Line…</source>
        <translation>行へ移動…</translation>
    </message>
    <message>
        <source>Go to Function…</source>
        <translation>関数へ移動…</translation>
    </message>
    <message>
        <source>List Problems…</source>
        <translation>問題の一覧…</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>次の問題</translation>
    </message>
    <message>
        <source>Fix Problem</source>
        <translation>問題を修正</translation>
    </message>
    <message>
        <source>Toggle Comment</source>
        <translation>コメントの切り替え</translation>
    </message>
    <message>
        <source>Indent Lines</source>
        <translation>字下げ</translation>
    </message>
    <message>
        <source>Unindent Lines</source>
        <translation>字下げを戻す</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorArea</name>
    <message>
        <source>Switch Between Editor and Terminal</source>
        <translation>エディターと端末を切り替え</translation>
    </message>
    <message>
        <source>Switch Between Editor and Debugger</source>
        <translation>エディターとデバッガーを切り替え</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>エディター</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 は存在しません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorPage</name>
    <message>
        <source>Save Script</source>
        <translation>スクリプトを保存</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>名前を付けて保存…</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>文字コード</translation>
    </message>
    <message>
        <source>This file is not UTF-8, and does not say what it is. Which encoding reads right?</source>
        <translation>このファイルは UTF-8 ではなく、文字コードも不明です。正しく読めるのはどれですか？</translation>
    </message>
    <message>
        <source>Use This</source>
        <translation>これを使う</translation>
    </message>
    <message>
        <source>Another program has changed this file, and you have unsaved edits.</source>
        <translation>別のプログラムがこのファイルを変更しましたが、未保存の編集があります。</translation>
    </message>
    <message>
        <source>Load Theirs</source>
        <translation>変更を読み込む</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>自分の編集を残す</translation>
    </message>
    <message>
        <source>This file was deleted, moved or made unreadable.</source>
        <translation>このファイルは削除、移動されたか、読めなくなりました。</translation>
    </message>
    <message>
        <source>Save Again</source>
        <translation>もう一度保存</translation>
    </message>
    <message>
        <source>This unsaved text was recovered from a window that did not close properly.</source>
        <translation>この未保存のテキストは、正常に閉じなかったウィンドウから復元されました。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Load the Saved File</source>
        <translation>保存済みのファイルを読み込む</translation>
    </message>
    <message>
        <source>Line number</source>
        <translation>行番号</translation>
    </message>
    <message>
        <source>Type a number from 1 to %1.</source>
        <translation>1 から %1 までの数を入力してください。</translation>
    </message>
    <message>
        <source>Function name</source>
        <translation>関数名</translation>
    </message>
    <message>
        <source>This script defines no functions.</source>
        <translation>このスクリプトに関数の定義はありません。</translation>
    </message>
    <message>
        <source>Filter problems</source>
        <translation>問題を絞り込み</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>問題は見つかりませんでした。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorTabs</name>
    <message>
        <source>Open scripts</source>
        <translation>開いているスクリプト</translation>
    </message>
    <message>
        <source>Close script</source>
        <translation>スクリプトを閉じる</translation>
    </message>
    <message>
        <source>%1, unsaved</source>
        <translation>%1（未保存）</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>未保存の変更</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>%1 への変更を保存しますか？</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EngineLink</name>
    <message>
        <source>The shell is not running.</source>
        <translation>シェルは動いていません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EnvironmentPanel</name>
    <message>
        <source>Filter by name or value</source>
        <translation>名前や値で絞り込み</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>環境</translation>
    </message>
    <message>
        <source>The chosen entry</source>
        <translation>選択した項目</translation>
    </message>
    <message>
        <source>Add a variable</source>
        <translation>変数を追加</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新しい値</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>一致なし</translation>
    </message>
    <message>
        <source>No variables yet</source>
        <translation>変数はまだありません</translation>
    </message>
    <message>
        <source>No name or value contains this text.</source>
        <translation>このテキストを含む名前や値はありません。</translation>
    </message>
    <message>
        <source>The shell reports its variables at each prompt, and when it is paused.</source>
        <translation>シェルはプロンプトごとと一時停止時に変数を報告します。</translation>
    </message>
    <message>
        <source>the prompt</source>
        <translation>プロンプト</translation>
    </message>
    <message>
        <source>Defined at %1.</source>
        <translation>定義した場所: %1。</translation>
    </message>
    <message>
        <source>Last assigned at %1.</source>
        <translation>最後に代入した場所: %1。</translation>
    </message>
    <message>
        <source>Only the start of its %1 is here.</source>
        <translation>%1 のうち先頭部分だけです。</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>オフにする</translation>
    </message>
    <message>
        <source>Turn on</source>
        <translation>オンにする</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>編集</translation>
    </message>
    <message>
        <source>Unexport</source>
        <translation>エクスポート解除</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>エクスポート</translation>
    </message>
    <message>
        <source>Unset</source>
        <translation>削除</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>隠す</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>表示</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Show command</source>
        <translation>コマンドを表示</translation>
    </message>
    <message>
        <source>NAME=value, then Enter</source>
        <translation>NAME=value を入力して Enter</translation>
    </message>
    <message>
        <source>A new value for %1, then Enter</source>
        <translation>%1 の新しい値を入力して Enter</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionPanel</name>
    <message>
        <source>Expansion</source>
        <translation>展開</translation>
    </message>
    <message>
        <source>Rule of this step</source>
        <translation>このステップの規則</translation>
    </message>
    <message>
        <source>See what the shell makes of your words</source>
        <translation>シェルが単語をどう変えるかを見る</translation>
    </message>
    <message>
        <source>Run a command, and each of its words is shown here on its way through the stages of expansion. Try this one:</source>
        <translation>コマンドを実行すると、各単語が展開の段階を通る様子が表示されます。これを試してください:</translation>
    </message>
    <message>
        <source>Commands inside it</source>
        <translation>内側のコマンド</translation>
    </message>
    <message>
        <source>No words to expand</source>
        <translation>展開する単語はありません</translation>
    </message>
    <message>
        <source>This command has not expanded any word yet.</source>
        <translation>このコマンドはまだ単語を展開していません。</translation>
    </message>
    <message>
        <source>This command has no words of its own, and ran no other command.</source>
        <translation>このコマンドには自身の単語がなく、ほかのコマンドも実行していません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionStrip</name>
    <message>
        <source>The command&apos;s expansion</source>
        <translation>コマンドの展開</translation>
    </message>
    <message>
        <source>Next Stage</source>
        <translation>次の段階</translation>
    </message>
    <message>
        <source>Run It</source>
        <translation>実行する</translation>
    </message>
    <message>
        <source>Skip It</source>
        <translation>スキップする</translation>
    </message>
    <message>
        <source>no words are left</source>
        <translation>単語は残っていません</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>ほか %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionView</name>
    <message>
        <source>%1 more</source>
        <translation>ほか %1</translation>
    </message>
    <message>
        <source>Inside each expansion</source>
        <translation>各展開の内側</translation>
    </message>
    <message>
        <source>%1 more are not listed.</source>
        <translation>ほか %1 件は省略しています。</translation>
    </message>
    <message>
        <source>Close %1</source>
        <translation>%1 を閉じる</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>%1 を開く</translation>
    </message>
    <message>
        <source>%1 more steps were not recorded.</source>
        <translation>ほか %1 ステップは記録されていません。</translation>
    </message>
    <message>
        <source>Would run</source>
        <translation>実行予定</translation>
    </message>
    <message>
        <source>Ran</source>
        <translation>実行済み</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>Would look for</source>
        <translation>検索予定</translation>
    </message>
    <message>
        <source>Tried to run</source>
        <translation>実行を試行</translation>
    </message>
    <message>
        <source>with 1 argument</source>
        <translation>（引数 1 個）</translation>
    </message>
    <message>
        <source>with %1 arguments</source>
        <translation>（引数 %1 個）</translation>
    </message>
    <message>
        <source>with words that are not all known yet</source>
        <translation>（単語の一部はまだ不明）</translation>
    </message>
    <message>
        <source>No word is left.</source>
        <translation>単語は残っていません。</translation>
    </message>
    <message>
        <source>There was nothing to expand: the words are used as typed.</source>
        <translation>展開するものはなく、単語は入力どおりに使われます。</translation>
    </message>
    <message>
        <source>Stages that changed nothing: %1</source>
        <translation>何も変えなかった段階: %1</translation>
    </message>
    <message>
        <source>Look inside</source>
        <translation>内側を見る</translation>
    </message>
</context>
<context>
    <name>nacre::ui::FindBar</name>
    <message>
        <source>Match case</source>
        <translation>大文字と小文字を区別</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>単語単位</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>正規表現</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>置換後</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>前の一致</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>次の一致</translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation>検索を閉じる</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>置換</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>すべて置換</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>一致なし</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>一致: %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Replaced: %1</source>
        <translation>置換: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Gutter</name>
    <message>
        <source>Line numbers and breakpoints</source>
        <translation>行番号とブレークポイント</translation>
    </message>
    <message>
        <source>Runs: %1. Time on this line, without the functions it called: %2.</source>
        <translation>実行回数: %1。呼び出した関数を除くこの行の時間: %2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Inspector</name>
    <message>
        <source>What the panels show</source>
        <translation>パネルの表示対象</translation>
    </message>
    <message>
        <source>Why the panels are idle</source>
        <translation>パネルが休止している理由</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>メッセージ</translation>
    </message>
    <message>
        <source>Commands and panels</source>
        <translation>コマンドとパネル</translation>
    </message>
    <message>
        <source>Go to Command List</source>
        <translation>コマンド一覧へ移動</translation>
    </message>
    <message>
        <source>Search Commands</source>
        <translation>コマンドを検索</translation>
    </message>
    <message>
        <source>Previous Panel</source>
        <translation>前のパネル</translation>
    </message>
    <message>
        <source>Next Panel</source>
        <translation>次のパネル</translation>
    </message>
    <message>
        <source>%1 Panel</source>
        <translation>%1パネル</translation>
    </message>
    <message>
        <source>Saved trace: %1</source>
        <translation>保存されたトレース: %1</translation>
    </message>
    <message>
        <source>Damaged lines that were skipped: %1 (%2)</source>
        <translation>読み飛ばした壊れた行: %1（%2）</translation>
    </message>
    <message>
        <source>This shell has ended. What it ran is still here.</source>
        <translation>このシェルは終了しました。実行した内容はここに残っています。</translation>
    </message>
    <message>
        <source>%1 has the terminal. The panels see only Nacre&apos;s own shell, so they are idle until it ends.</source>
        <translation>%1 が端末を使っています。パネルに見えるのは Nacre 自身のシェルだけなので、終了まで休止します。</translation>
    </message>
    <message>
        <source>Close the trace</source>
        <translation>トレースを閉じる</translation>
    </message>
    <message>
        <source>The panels are idle</source>
        <translation>パネルは休止中です</translation>
    </message>
    <message>
        <source>There is no terminal to watch.</source>
        <translation>監視する端末がありません。</translation>
    </message>
    <message>
        <source>This terminal runs %1. Only Nacre&apos;s own shell reports what it does with each command.</source>
        <translation>この端末は %1 を実行しています。コマンドの処理を報告するのは Nacre 自身のシェルだけです。</translation>
    </message>
    <message>
        <source>The shell is busy. Try again at its prompt.</source>
        <translation>シェルは処理中です。プロンプトが出てからやり直してください。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::JobsPanel</name>
    <message>
        <source>Jobs</source>
        <translation>ジョブ</translation>
    </message>
    <message>
        <source>No jobs</source>
        <translation>ジョブはありません</translation>
    </message>
    <message>
        <source>A command becomes a job while it runs, when Ctrl+Z stops it, or when &amp; puts it in the background. Try this one:</source>
        <translation>コマンドは、実行中、Ctrl+Z で止めたとき、&amp; でバックグラウンドにしたときにジョブになります。これを試してください:</translation>
    </message>
    <message>
        <source>The shell, process %1, has the terminal.</source>
        <translation>シェル（プロセス %1）が端末を使っています。</translation>
    </message>
    <message>
        <source>%1 more jobs are not listed.</source>
        <translation>ほか %1 件のジョブは省略しています。</translation>
    </message>
    <message>
        <source>Process group %1</source>
        <translation>プロセスグループ %1</translation>
    </message>
    <message>
        <source>has the terminal</source>
        <translation>端末を使用中</translation>
    </message>
    <message>
        <source>the current job</source>
        <translation>カレントジョブ</translation>
    </message>
    <message>
        <source>the previous job</source>
        <translation>直前のジョブ</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>プロセス</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>メモリ</translation>
    </message>
    <message>
        <source>%1 more processes are not listed.</source>
        <translation>ほか %1 件のプロセスは省略しています。</translation>
    </message>
    <message>
        <source>ended with %1</source>
        <translation>%1 で終了</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1
Process group %2. Click to send a signal.</source>
        <translation>%1
プロセスグループ %2。クリックでシグナルを送ります。</translation>
    </message>
    <message>
        <source>Foreground</source>
        <translation>フォアグラウンド</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>バックグラウンド</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Signal…</source>
        <translation>シグナル…</translation>
    </message>
    <message>
        <source>Disown</source>
        <translation>切り離す</translation>
    </message>
    <message>
        <source>Ask it to end</source>
        <translation>終了を要求</translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation>割り込み</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>ハングアップ</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>終了</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>続行</translation>
    </message>
    <message>
        <source>User signal 1</source>
        <translation>ユーザーシグナル 1</translation>
    </message>
    <message>
        <source>User signal 2</source>
        <translation>ユーザーシグナル 2</translation>
    </message>
    <message>
        <source>Kill</source>
        <translation>強制終了</translation>
    </message>
</context>
<context>
    <name>nacre::ui::LessonCard</name>
    <message>
        <source>Lesson</source>
        <translation>レッスン</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>課題</translation>
    </message>
    <message>
        <source>Question %1 of %2</source>
        <translation>問題 %1 / %2</translation>
    </message>
    <message>
        <source>What will this print? Your choice runs it.</source>
        <translation>何が表示されるでしょうか？ 選ぶと実行されます。</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>何も表示されない</translation>
    </message>
    <message>
        <source>The shell is busy. Try again at its prompt.</source>
        <translation>シェルは処理中です。プロンプトが出てからやり直してください。</translation>
    </message>
    <message>
        <source>It printed something else than usual, since this shell has been changed.</source>
        <translation>このシェルが変更されているため、通常と違う出力になりました。</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>正解です。</translation>
    </message>
    <message>
        <source>Not quite: see what it printed below.</source>
        <translation>惜しい。下の出力を見てください。</translation>
    </message>
    <message>
        <source>The %1 panel shows what happened.</source>
        <translation>%1パネルで、何が起きたかがわかります。</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>次へ</translation>
    </message>
    <message>
        <source>Done. The shell did just that.</source>
        <translation>完了です。シェルはそのとおりに動きました。</translation>
    </message>
    <message>
        <source>Type in the terminal below. Any command that has this effect counts.</source>
        <translation>下の端末に入力してください。この結果になるコマンドなら何でも構いません。</translation>
    </message>
    <message>
        <source>Next Lesson</source>
        <translation>次のレッスン</translation>
    </message>
    <message>
        <source>Show a Solution</source>
        <translation>解答例を表示</translation>
    </message>
</context>
<context>
    <name>nacre::ui::MainWindow</name>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>New Window</source>
        <translation>新しいウィンドウ</translation>
    </message>
    <message>
        <source>New Script</source>
        <translation>新しいスクリプト</translation>
    </message>
    <message>
        <source>Open Script…</source>
        <translation>スクリプトを開く…</translation>
    </message>
    <message>
        <source>Open Script</source>
        <translation>スクリプトを開く</translation>
    </message>
    <message>
        <source>Open Trace…</source>
        <translation>トレースを開く…</translation>
    </message>
    <message>
        <source>Open Trace</source>
        <translation>トレースを開く</translation>
    </message>
    <message>
        <source>Traces (*.jsonl)</source>
        <translation>トレース (*.jsonl)</translation>
    </message>
    <message>
        <source>Close Window</source>
        <translation>ウィンドウを閉じる</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>設定…</translation>
    </message>
    <message>
        <source>Command Palette…</source>
        <translation>コマンドパレット…</translation>
    </message>
    <message>
        <source>Show Panels</source>
        <translation>パネルを表示</translation>
    </message>
    <message>
        <source>Show Menu Bar</source>
        <translation>メニューバーを表示</translation>
    </message>
    <message>
        <source>Full Screen</source>
        <translation>全画面</translation>
    </message>
    <message>
        <source>Light Colours</source>
        <translation>ライト配色</translation>
    </message>
    <message>
        <source>Dark Colours</source>
        <translation>ダーク配色</translation>
    </message>
    <message>
        <source>Colours of the System</source>
        <translation>システムの配色</translation>
    </message>
    <message>
        <source>Welcome to Nacre. Run any command, and the panels show what the shell does with it. The Learn menu has short lessons.</source>
        <translation>Nacre へようこそ。コマンドを実行すると、シェルの処理がパネルに表示されます。「学習」メニューには短いレッスンがあります。</translation>
    </message>
    <message>
        <source>Start the First Lesson</source>
        <translation>最初のレッスンを始める</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts…</source>
        <translation>キーボードショートカット…</translation>
    </message>
    <message>
        <source>About Nacre</source>
        <translation>Nacre について</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Nacre %1&lt;/h3&gt;&lt;p&gt;A terminal with its own bash-compatible shell, which shows what that shell does.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. Built on Qt, QTermWidget, KSyntaxHighlighting and GNU readline.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Nacre %1&lt;/h3&gt;&lt;p&gt;独自の bash 互換シェルを備え、その動きを見せる端末です。&lt;/p&gt;&lt;p&gt;GNU GPL バージョン 3 以降のフリーソフトウェアです。Qt、QTermWidget、KSyntaxHighlighting、GNU readline を使用しています。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>%1 could not be started.</source>
        <translation>%1 を起動できませんでした。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::NoticeStack</name>
    <message>
        <source>Dismiss</source>
        <translation>閉じる</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelActions</name>
    <message>
        <source>Run Command Again</source>
        <translation>コマンドを再実行</translation>
    </message>
    <message>
        <source>Copy Command</source>
        <translation>コマンドをコピー</translation>
    </message>
    <message>
        <source>Copy Its Directory</source>
        <translation>ディレクトリをコピー</translation>
    </message>
    <message>
        <source>Show Output…</source>
        <translation>出力を表示…</translation>
    </message>
    <message>
        <source>Copy Output</source>
        <translation>出力をコピー</translation>
    </message>
    <message>
        <source>Copy Explanation as Text</source>
        <translation>説明をテキストでコピー</translation>
    </message>
    <message>
        <source>Save Panel as Picture…</source>
        <translation>パネルを画像として保存…</translation>
    </message>
    <message>
        <source>Save Panel as Picture</source>
        <translation>パネルを画像として保存</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 画像 (*.png)</translation>
    </message>
    <message>
        <source>Reveal Secrets</source>
        <translation>機密の値を表示</translation>
    </message>
    <message>
        <source>Preview While Typing</source>
        <translation>入力中にプレビュー</translation>
    </message>
    <message>
        <source>List Start-up and Prompt Commands</source>
        <translation>起動時とプロンプトのコマンドも表示</translation>
    </message>
    <message>
        <source>Choose Notes…</source>
        <translation>注意を選択…</translation>
    </message>
    <message>
        <source>Export Commands as Trace…</source>
        <translation>コマンドをトレースに書き出す…</translation>
    </message>
    <message>
        <source>Export Commands as Trace</source>
        <translation>コマンドをトレースに書き出す</translation>
    </message>
    <message>
        <source>Traces (*.jsonl)</source>
        <translation>トレース (*.jsonl)</translation>
    </message>
    <message>
        <source>Clear Command List</source>
        <translation>コマンド一覧を消去</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>コピーしました。</translation>
    </message>
    <message>
        <source>This command was too long to record in full, so it cannot be run again.</source>
        <translation>このコマンドは長すぎて完全には記録されていないため、再実行できません。</translation>
    </message>
    <message>
        <source>It ran inside another command or in another directory. Check it, then press Enter.</source>
        <translation>別のコマンドの中か、別のディレクトリで実行されたものです。確認してから Enter を押してください。</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>%1 として保存しました</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelDeck</name>
    <message>
        <source>Expansion</source>
        <translation>展開</translation>
    </message>
    <message>
        <source>what the shell made of each word</source>
        <translation>シェルが各単語をどう変えたか</translation>
    </message>
    <message>
        <source>Lookup</source>
        <translation>検索</translation>
    </message>
    <message>
        <source>how the command&apos;s name was found</source>
        <translation>コマンド名がどう見つかったか</translation>
    </message>
    <message>
        <source>Redirections</source>
        <translation>リダイレクト</translation>
    </message>
    <message>
        <source>where input and output went</source>
        <translation>入出力の行き先</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>ステータス</translation>
    </message>
    <message>
        <source>where the exit status came from</source>
        <translation>終了ステータスの由来</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>what the line you are typing would expand to</source>
        <translation>入力中の行がどう展開されるか</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>ジョブ</translation>
    </message>
    <message>
        <source>the processes that the shell has started</source>
        <translation>シェルが起動したプロセス</translation>
    </message>
    <message>
        <source>Traps</source>
        <translation>トラップ</translation>
    </message>
    <message>
        <source>what the shell does when a signal comes</source>
        <translation>シグナル受信時のシェルの動作</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>環境</translation>
    </message>
    <message>
        <source>variables, functions, aliases and options</source>
        <translation>変数、関数、エイリアス、オプション</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelTabs</name>
    <message>
        <source>Panels</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PreviewPanel</name>
    <message>
        <source>Preview</source>
        <translation>プレビュー</translation>
    </message>
    <message>
        <source>Look before you press Enter</source>
        <translation>Enter を押す前に確かめる</translation>
    </message>
    <message>
        <source>While you type at the prompt, this shows what the line would expand to. Nothing is run and nothing is changed. Type this, without Enter:</source>
        <translation>プロンプトで入力している間、その行がどう展開されるかを表示します。何も実行せず、何も変更しません。Enter を押さずにこれを入力してください:</translation>
    </message>
    <message>
        <source>Not run yet.</source>
        <translation>まだ実行されていません。</translation>
    </message>
    <message>
        <source>This is command %1 of %2 on the line: the one at the cursor.</source>
        <translation>この行の %2 個中 %1 個目、カーソル位置のコマンドです。</translation>
    </message>
    <message>
        <source>The line is unfinished, and is read as if it were closed here.</source>
        <translation>行は未完成のため、ここで閉じたものとして読んでいます。</translation>
    </message>
    <message>
        <source>There was too much to work out while you type, so the lists may be short.</source>
        <translation>入力中に調べるには多すぎるため、一覧は不完全かもしれません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PreviewStrip</name>
    <message>
        <source>Preview of the typed line</source>
        <translation>入力した行のプレビュー</translation>
    </message>
    <message>
        <source>If you press Enter</source>
        <translation>Enter を押すと</translation>
    </message>
    <message>
        <source>The list may be short.</source>
        <translation>一覧は不完全かもしれません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ProcessesView</name>
    <message>
        <source>paused</source>
        <translation>一時停止中</translation>
    </message>
    <message>
        <source>running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Process %1: %2</source>
        <translation>プロセス %1: %2</translation>
    </message>
    <message>
        <source>Continue Only This Process</source>
        <translation>このプロセスだけ続行</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>プロセス</translation>
    </message>
    <message>
        <source>No script is running.</source>
        <translation>実行中のスクリプトはありません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PtyProcess</name>
    <message>
        <source>The folder %1 cannot be entered: %2.</source>
        <translation>ディレクトリ %1 に入れません: %2。</translation>
    </message>
    <message>
        <source>No terminal device could be opened: %1.</source>
        <translation>端末デバイスを開けませんでした: %1。</translation>
    </message>
    <message>
        <source>%1 could not be started: %2.</source>
        <translation>%1 を起動できませんでした: %2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::QuickPick</name>
    <message>
        <source>Places</source>
        <translation>場所</translation>
    </message>
    <message>
        <source>Go to line %1</source>
        <translation>%1 行目へ移動</translation>
    </message>
    <message>
        <source>%1   (line %2)</source>
        <translation>%1   （%2 行目）</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>一致するものはありません。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Relay</name>
    <message>
        <source>%1 was ended by signal %2 (%3).</source>
        <translation>%1 はシグナル %2（%3）で終了しました。</translation>
    </message>
    <message>
        <source>%1 exited with status %2.</source>
        <translation>%1 はステータス %2 で終了しました。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::RunDialog</name>
    <message>
        <source>Follow child bash scripts, by running them in Nacre&apos;s shell</source>
        <translation>子の bash スクリプトを Nacre のシェルで実行して追跡する</translation>
    </message>
    <message>
        <source>Record the run, for stepping back</source>
        <translation>ステップバック用に実行を記録する</translation>
    </message>
    <message>
        <source>Run Settings for %1</source>
        <translation>%1 の実行の設定</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>引数</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>ディレクトリ</translation>
    </message>
    <message>
        <source>The script&apos;s folder</source>
        <translation>スクリプトのあるディレクトリ</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>環境</translation>
    </message>
    <message>
        <source>NAME=value, one on each line</source>
        <translation>NAME=value を 1 行に 1 つ</translation>
    </message>
    <message>
        <source>Choose a directory</source>
        <translation>ディレクトリを選択</translation>
    </message>
    <message>
        <source>Debugging</source>
        <translation>デバッグ</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScriptDocument</name>
    <message>
        <source>%1 is a compiled program, not a script.</source>
        <translation>%1 はコンパイル済みのプログラムで、スクリプトではありません。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>無題</translation>
    </message>
    <message>
        <source>%1 was not saved, because another program has changed it.</source>
        <translation>別のプログラムが変更したため、%1 は保存されませんでした。</translation>
    </message>
    <message>
        <source>Line %1 has the character %2, which %3 cannot store. Remove it, or convert the file to UTF-8.</source>
        <translation>%1 行目の文字 %2 は %3 で保存できません。削除するか、ファイルを UTF-8 に変換してください。</translation>
    </message>
    <message>
        <source>Unsaved text would not survive a crash. %1</source>
        <translation>クラッシュすると未保存のテキストは失われます。%1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScriptRunner</name>
    <message>
        <source>Run Settings…</source>
        <translation>実行の設定…</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScrollbackSearch</name>
    <message>
        <source>Search the scrollback</source>
        <translation>スクロールバックを検索</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>大文字と小文字を区別</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>正規表現</translation>
    </message>
    <message>
        <source>Older match (Enter)</source>
        <translation>古い一致 (Enter)</translation>
    </message>
    <message>
        <source>Newer match (Shift+Enter)</source>
        <translation>新しい一致 (Shift+Enter)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>閉じる (Esc)</translation>
    </message>
    <message>
        <source>Not a regular expression: %1</source>
        <translation>正規表現ではありません: %1</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>一致なし</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>外観</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>端末</translation>
    </message>
    <message>
        <source>Start-up</source>
        <translation>起動</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>ショートカット</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完了</translation>
    </message>
    <message>
        <source>Changes apply at once.</source>
        <translation>変更はすぐに反映されます。</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>システムに合わせる</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>ライト</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>ダーク</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>フォント</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>フォントサイズ</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> pt</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>カーソル</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>ブロック</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>下線</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>縦線</translation>
    </message>
    <message>
        <source>The cursor blinks</source>
        <translation>カーソルを点滅させる</translation>
    </message>
    <message>
        <source>Show the menu bar</source>
        <translation>メニューバーを表示する</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>言語</translation>
    </message>
    <message>
        <source>The language applies to new windows. Languages other than English are machine-translated.</source>
        <translation>言語は新しいウィンドウに反映されます。英語以外は機械翻訳です。</translation>
    </message>
    <message>
        <source> lines</source>
        <translation> 行</translation>
    </message>
    <message>
        <source>No limit (kept in a temporary file)</source>
        <translation>無制限（一時ファイルに保存）</translation>
    </message>
    <message>
        <source>Scrollback</source>
        <translation>スクロールバック</translation>
    </message>
    <message>
        <source>Bell</source>
        <translation>ベル</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>点滅</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>音</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>無視</translation>
    </message>
    <message>
        <source>Long command</source>
        <translation>長いコマンド</translation>
    </message>
    <message>
        <source> seconds</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>A command that ran this long marks its tab if it ends out of sight.</source>
        <translation>この時間以上かかったコマンドが見えないタブで終わると、タブに印が付きます。</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>クリップボード</translation>
    </message>
    <message>
        <source>Ask before pasting lines that would run at once</source>
        <translation>すぐ実行される複数行を貼り付ける前に確認する</translation>
    </message>
    <message>
        <source>Let programs write to the clipboard (OSC 52)</source>
        <translation>プログラムによるクリップボードへの書き込みを許可する (OSC 52)</translation>
    </message>
    <message>
        <source>Programs can never read the clipboard.</source>
        <translation>プログラムがクリップボードを読むことはできません。</translation>
    </message>
    <message>
        <source>Start command</source>
        <translation>起動コマンド</translation>
    </message>
    <message>
        <source>What new terminals run. Put double quotes around words with spaces. The panels work only with nacre-sh.</source>
        <translation>新しい端末で実行するものです。スペースを含む単語はダブルクォートで囲みます。パネルは nacre-sh でのみ動作します。</translation>
    </message>
    <message>
        <source>Start as a login shell</source>
        <translation>ログインシェルとして起動する</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>ウィンドウ</translation>
    </message>
    <message>
        <source>Bring back tabs, splits and directories</source>
        <translation>タブ、分割、ディレクトリを復元する</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ShellCheck</name>
    <message>
        <source>ShellCheck is not installed.</source>
        <translation>ShellCheck がインストールされていません。</translation>
    </message>
    <message>
        <source>ShellCheck is not run on more than %1 lines.</source>
        <translation>%1 行を超えると ShellCheck は実行されません。</translation>
    </message>
    <message>
        <source>ShellCheck failed: %1</source>
        <translation>ShellCheck が失敗しました: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ShortcutEditor</name>
    <message>
        <source>Filter by action or keys</source>
        <translation>操作やキーで絞り込み</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>メニュー</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>キー</translation>
    </message>
    <message>
        <source>New keys</source>
        <translation>新しいキー</translation>
    </message>
    <message>
        <source>No Keys</source>
        <translation>キーなし</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>すべてリセット</translation>
    </message>
    <message>
        <source>New keys:</source>
        <translation>新しいキー:</translation>
    </message>
    <message>
        <source>Select an action first.</source>
        <translation>先に操作を選んでください。</translation>
    </message>
    <message>
        <source>%1 is needed for typing. Hold Ctrl, Alt or Meta as well.</source>
        <translation>%1 は文字入力に必要です。Ctrl、Alt、Meta のいずれかも押してください。</translation>
    </message>
    <message>
        <source>%1 was taken from “%2”.</source>
        <translation>%1 を「%2」から外しました。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SideColumn</name>
    <message>
        <source>Panels</source>
        <translation>パネル</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>デバッガー</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SourcePresenter</name>
    <message>
        <source>The shell runs this file as it was before your edits, so the highlight may be off. Restart to run the new text.</source>
        <translation>シェルは編集前のファイルを実行しているため、強調位置がずれることがあります。新しい内容で実行するには再起動してください。</translation>
    </message>
    <message>
        <source>%1 is unset</source>
        <translation>%1 は未設定です</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StateCard</name>
    <message>
        <source>State of the script</source>
        <translation>スクリプトの状態</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>実行中</translation>
    </message>
    <message>
        <source>Its input and output are in the terminal.</source>
        <translation>入出力は端末にあります。</translation>
    </message>
    <message>
        <source>Ready to debug</source>
        <translation>デバッグできます</translation>
    </message>
    <message>
        <source>Set a breakpoint and debug, or start paused.</source>
        <translation>ブレークポイントを置いてデバッグするか、一時停止して開始してください。</translation>
    </message>
    <message>
        <source>Replay: nothing outside is undone</source>
        <translation>リプレイ: 外部への影響は元に戻りません</translation>
    </message>
    <message>
        <source>Step back to replay it from its last command.</source>
        <translation>ステップバックすると、最後のコマンドからリプレイします。</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>何も記録されていません。</translation>
    </message>
    <message>
        <source>Could not start</source>
        <translation>起動できませんでした</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Ended by signal %1</source>
        <translation>シグナル %1 で終了</translation>
    </message>
    <message>
        <source>Ended with status %1</source>
        <translation>ステータス %1 で終了</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StatusLine</name>
    <message>
        <source>Status</source>
        <translation>ステータス</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>exit %1</source>
        <translation>終了 %1</translation>
    </message>
    <message>
        <source>1 job</source>
        <translation>ジョブ 1 件</translation>
    </message>
    <message>
        <source>%1 jobs</source>
        <translation>ジョブ %1 件</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StatusRow</name>
    <message>
        <source>List the problems</source>
        <translation>問題を一覧表示</translation>
    </message>
    <message>
        <source>Apply the suggested fix</source>
        <translation>提案された修正を適用</translation>
    </message>
    <message>
        <source>Go to a line</source>
        <translation>行へ移動</translation>
    </message>
    <message>
        <source>Encoding and line ends</source>
        <translation>文字コードと改行</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>修正</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>%1 行、%2 列</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1（BOM 付き）</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>問題なし</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>問題: %1</translation>
    </message>
    <message>
        <source>Save with Unix Line Ends (LF)</source>
        <translation>Unix の改行 (LF) で保存</translation>
    </message>
    <message>
        <source>Save with Windows Line Ends (CRLF)</source>
        <translation>Windows の改行 (CRLF) で保存</translation>
    </message>
    <message>
        <source>Save as UTF-8</source>
        <translation>UTF-8 で保存</translation>
    </message>
    <message>
        <source>Read in Another Encoding…</source>
        <translation>別の文字コードで読む…</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Stepper</name>
    <message>
        <source>First step</source>
        <translation>最初のステップ</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>前のステップ</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>再生</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>次のステップ</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>最後のステップ</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>ステップ</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>一時停止</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>ステップ %1 / %2</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalActions</name>
    <message>
        <source>New Tab</source>
        <translation>新しいタブ</translation>
    </message>
    <message>
        <source>Close Terminal</source>
        <translation>端末を閉じる</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>次のタブ</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>前のタブ</translation>
    </message>
    <message>
        <source>Move Tab Right</source>
        <translation>タブを右へ移動</translation>
    </message>
    <message>
        <source>Move Tab Left</source>
        <translation>タブを左へ移動</translation>
    </message>
    <message>
        <source>Rename Tab…</source>
        <translation>タブの名前を変更…</translation>
    </message>
    <message>
        <source>Split Right</source>
        <translation>右に分割</translation>
    </message>
    <message>
        <source>Split Down</source>
        <translation>下に分割</translation>
    </message>
    <message>
        <source>Focus Terminal on the Left</source>
        <translation>左の端末へ</translation>
    </message>
    <message>
        <source>Focus Terminal on the Right</source>
        <translation>右の端末へ</translation>
    </message>
    <message>
        <source>Focus Terminal Above</source>
        <translation>上の端末へ</translation>
    </message>
    <message>
        <source>Focus Terminal Below</source>
        <translation>下の端末へ</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>コピー</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
    <message>
        <source>Paste Selection</source>
        <translation>選択範囲を貼り付け</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>すべて選択</translation>
    </message>
    <message>
        <source>Search Scrollback…</source>
        <translation>スクロールバックを検索…</translation>
    </message>
    <message>
        <source>Save Scrollback…</source>
        <translation>スクロールバックを保存…</translation>
    </message>
    <message>
        <source>Clear Scrollback</source>
        <translation>スクロールバックを消去</translation>
    </message>
    <message>
        <source>Reset Terminal</source>
        <translation>端末をリセット</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>拡大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Normal Size</source>
        <translation>標準サイズ</translation>
    </message>
    <message>
        <source>%1 is still running. Closing will end it.</source>
        <translation>%1 がまだ実行中です。閉じると終了します。</translation>
    </message>
    <message>
        <source>%1 are still running. Closing will end them.</source>
        <translation>%1 がまだ実行中です。閉じるとすべて終了します。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Close Anyway</source>
        <translation>それでも閉じる</translation>
    </message>
    <message>
        <source>Rename Tab</source>
        <translation>タブの名前を変更</translation>
    </message>
    <message>
        <source>Title (leave it empty to follow the directory and the program):</source>
        <translation>タイトル（空にするとディレクトリとプログラムに従います）:</translation>
    </message>
    <message>
        <source>Save Scrollback</source>
        <translation>スクロールバックを保存</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2.</source>
        <translation>%1 を保存できませんでした: %2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalPane</name>
    <message>
        <source>Ctrl+S paused the output. Press Ctrl+Q to go on.</source>
        <translation>Ctrl+S で出力が止まっています。Ctrl+Q で再開します。</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>再起動</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>閉じる</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>端末</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalTabs</name>
    <message>
        <source>Close Tab</source>
        <translation>タブを閉じる</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalView</name>
    <message>
        <source>Terminal</source>
        <translation>端末</translation>
    </message>
    <message>
        <source>Paste %1 lines? The program will take each as typed, and may run it at once.</source>
        <translation>%1 行を貼り付けますか？ プログラムは各行を入力として受け取り、すぐ実行することがあります。</translation>
    </message>
    <message>
        <source>Paste Several Lines</source>
        <translation>複数行の貼り付け</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>貼り付け</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Timeline</name>
    <message>
        <source>Replay, step %1 of %2</source>
        <translation>リプレイ、ステップ %1 / %2</translation>
    </message>
    <message>
        <source>The last %1 of %2 steps</source>
        <translation>%2 ステップ中の最後の %1</translation>
    </message>
    <message>
        <source>Steps recorded: %1</source>
        <translation>記録したステップ: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TimelineSlider</name>
    <message>
        <source>Timeline of the recording</source>
        <translation>記録のタイムライン</translation>
    </message>
    <message>
        <source>%1, after %2, failed</source>
        <translation>%1、%2 後、失敗</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1、%2 後</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TrapsPanel</name>
    <message>
        <source>Trapped</source>
        <translation>トラップ中</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>無視</translation>
    </message>
    <message>
        <source>Ignored on entry</source>
        <translation>起動時から無視</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>既定</translation>
    </message>
    <message>
        <source>trap changed</source>
        <translation>トラップを変更</translation>
    </message>
    <message>
        <source>received</source>
        <translation>受信</translation>
    </message>
    <message>
        <source>deferred until the command ends</source>
        <translation>コマンドの終了まで保留</translation>
    </message>
    <message>
        <source>trap started</source>
        <translation>トラップを開始</translation>
    </message>
    <message>
        <source>trap ran</source>
        <translation>トラップを実行済み</translation>
    </message>
    <message>
        <source>Traps</source>
        <translation>トラップ</translation>
    </message>
    <message>
        <source>No traps to show yet</source>
        <translation>表示するトラップはまだありません</translation>
    </message>
    <message>
        <source>The shell reports its traps at each prompt, and when it is paused.</source>
        <translation>シェルはプロンプトごとと一時停止時にトラップを報告します。</translation>
    </message>
    <message>
        <source>No trap is set.</source>
        <translation>トラップは設定されていません。</translation>
    </message>
    <message>
        <source>A trap runs a command when a signal comes. Try this one:</source>
        <translation>トラップはシグナルの受信時にコマンドを実行します。これを試してください:</translation>
    </message>
    <message>
        <source>signal %1</source>
        <translation>シグナル %1</translation>
    </message>
    <message>
        <source>Set at the prompt.</source>
        <translation>プロンプトで設定。</translation>
    </message>
    <message>
        <source>Set at %1.</source>
        <translation>%1 で設定。</translation>
    </message>
    <message>
        <source>Send to the shell</source>
        <translation>シェルに送る</translation>
    </message>
    <message>
        <source>Send, though it may end or stop the shell</source>
        <translation>シェルが終了や停止するおそれがあっても送る</translation>
    </message>
    <message>
        <source>Show where it was set</source>
        <translation>設定した場所を表示</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>タイムライン</translation>
    </message>
    <message>
        <source>Earlier events are not listed.</source>
        <translation>それ以前のイベントは省略しています。</translation>
    </message>
    <message>
        <source>in process %1</source>
        <translation>プロセス %1 内</translation>
    </message>
</context>
<context>
    <name>nacre::ui::VariablesView</name>
    <message>
        <source>exported</source>
        <translation>エクスポート済み</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>読み取り専用</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>参照</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>変数</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>ローカル</translation>
    </message>
    <message>
        <source>Local to callers</source>
        <translation>呼び出し元のローカル</translation>
    </message>
    <message>
        <source>Just changed</source>
        <translation>直前の変更</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>グローバル</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>特殊</translation>
    </message>
    <message>
        <source>Shell and environment</source>
        <translation>シェルと環境</translation>
    </message>
    <message>
        <source>No variable&apos;s name matches.</source>
        <translation>一致する変数名はありません。</translation>
    </message>
    <message>
        <source>Add a watch, such as ${file%.*} or n * 2</source>
        <translation>ウォッチを追加（例: ${file%.*} や n * 2）</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>ウォッチ</translation>
    </message>
    <message>
        <source>Remove Watch</source>
        <translation>ウォッチを削除</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>引数</translation>
    </message>
    <message>
        <source>the first %1 of %2</source>
        <translation>%2 件中の最初の %1 件</translation>
    </message>
    <message>
        <source>unset</source>
        <translation>未設定</translation>
    </message>
    <message>
        <source>Show more (%1 left)</source>
        <translation>さらに表示（残り %1）</translation>
    </message>
    <message>
        <source>Set Value</source>
        <translation>値を設定</translation>
    </message>
    <message>
        <source>Copy Value</source>
        <translation>値をコピー</translation>
    </message>
    <message>
        <source>Go to Last Assignment</source>
        <translation>最後の代入へ移動</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>ウォッチ</translation>
    </message>
    <message>
        <source>Pause When It Changes</source>
        <translation>変更時に一時停止</translation>
    </message>
</context>
</TS>
