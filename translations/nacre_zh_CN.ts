<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en">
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
        <translation>运行中</translation>
    </message>
    <message>
        <source>Succeeded</source>
        <translation>成功</translation>
    </message>
    <message>
        <source>False, with status %1</source>
        <translation>假，状态 %1</translation>
    </message>
    <message>
        <source>Failed with status %1</source>
        <translation>失败，状态 %1</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>状态未知</translation>
    </message>
    <message>
        <source>background</source>
        <translation>后台</translation>
    </message>
    <message>
        <source>trap %1</source>
        <translation>陷阱 %1</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>--debug needs a script.</source>
        <translation>--debug 需要一个脚本。</translation>
    </message>
    <message>
        <source>-e needs a command.</source>
        <translation>-e 需要一条命令。</translation>
    </message>
    <message>
        <source>--workdir %1: %2.</source>
        <translation>--workdir %1：%2。</translation>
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
        <translation>用法：nacre [OPTION...] [FILE...]
      nacre [OPTION...] -e COMMAND [ARGUMENT...]
      nacre [OPTION...] --debug SCRIPT [ARGUMENT...]

能展示 shell 行为的终端。以 .jsonl 结尾的 FILE 作为跟踪记录打开，
其他文件在编辑器中打开。

  -e COMMAND...       运行 COMMAND 而不是 shell，结束后关闭
  --debug SCRIPT...   在调试器中打开 SCRIPT
  --workdir DIR       在 DIR 中启动
  -T, --title TITLE   固定第一个终端的标题
  -h, --help          显示此帮助
  -v, --version       显示版本
</translation>
    </message>
    <message>
        <source>Try &apos;nacre --help&apos;.</source>
        <translation>请尝试 &apos;nacre --help&apos;。</translation>
    </message>
    <message>
        <source>There is no display: neither DISPLAY nor WAYLAND_DISPLAY is set. The shell, nacre-sh, works without one.</source>
        <translation>没有显示器：DISPLAY 和 WAYLAND_DISPLAY 均未设置。nacre-sh 无需显示器即可使用。</translation>
    </message>
</context>
<context>
    <name>CommandParts</name>
    <message>
        <source>Go to this command</source>
        <translation>转到此命令</translation>
    </message>
    <message>
        <source>%1 more are in the list above.</source>
        <translation>另有 %1 条在上方列表中。</translation>
    </message>
    <message>
        <source>%1 more ran and were left out, to keep the shell fast and its memory small.</source>
        <translation>为保证速度并节省内存，另有 %1 条已运行但被省略。</translation>
    </message>
    <message>
        <source>Take the lesson on this</source>
        <translation>学习相关课程</translation>
    </message>
    <message>
        <source>Commands were running too fast to record in full, so only this one&apos;s text and status are here.</source>
        <translation>命令运行太快，无法完整记录，这里只有其文本和状态。</translation>
    </message>
</context>
<context>
    <name>Course</name>
    <message>
        <source>The lesson&apos;s files could not be written: %1</source>
        <translation>无法写入课程文件：%1</translation>
    </message>
</context>
<context>
    <name>DebugText</name>
    <message>
        <source>prompt</source>
        <translation>提示符</translation>
    </message>
    <message>
        <source>command string</source>
        <translation>命令字符串</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>标准输入</translation>
    </message>
    <message>
        <source>environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>substitution</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Paused on the first command</source>
        <translation>已暂停在第一条命令</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>Paused at a breakpoint</source>
        <translation>已暂停在断点</translation>
    </message>
    <message>
        <source>Paused in the function %1</source>
        <translation>已暂停在函数 %1</translation>
    </message>
    <message>
        <source>%1 has changed</source>
        <translation>%1 已改变</translation>
    </message>
    <message>
        <source>This command failed with status %1</source>
        <translation>此命令失败，状态为 %1</translation>
    </message>
    <message>
        <source>set -e is about to end the shell (status %1)</source>
        <translation>set -e 即将结束 shell（状态 %1）</translation>
    </message>
    <message>
        <source>The signal %1 has arrived</source>
        <translation>收到信号 %1</translation>
    </message>
    <message>
        <source>Expanded, and not run yet</source>
        <translation>已展开，尚未运行</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>回放</translation>
    </message>
    <message>
        <source>shell</source>
        <translation>shell</translation>
    </message>
    <message>
        <source>subshell</source>
        <translation>子 shell</translation>
    </message>
    <message>
        <source>pipeline stage</source>
        <translation>管道的一级</translation>
    </message>
    <message>
        <source>background job</source>
        <translation>后台作业</translation>
    </message>
    <message>
        <source>command substitution</source>
        <translation>命令替换</translation>
    </message>
    <message>
        <source>process substitution</source>
        <translation>进程替换</translation>
    </message>
    <message>
        <source>coprocess</source>
        <translation>协进程</translation>
    </message>
    <message>
        <source>child script</source>
        <translation>子脚本</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>brace</source>
        <translation>花括号</translation>
    </message>
    <message>
        <source>tilde</source>
        <translation>波浪号</translation>
    </message>
    <message>
        <source>splitting</source>
        <translation>分词</translation>
    </message>
    <message>
        <source>pathname</source>
        <translation>路径名</translation>
    </message>
    <message>
        <source>arguments</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>A line is reached</source>
        <translation>到达某一行</translation>
    </message>
    <message>
        <source>A function is called</source>
        <translation>调用函数</translation>
    </message>
    <message>
        <source>A variable changes</source>
        <translation>变量改变</translation>
    </message>
    <message>
        <source>A command fails</source>
        <translation>命令失败</translation>
    </message>
    <message>
        <source>set -e is about to exit</source>
        <translation>set -e 即将退出</translation>
    </message>
    <message>
        <source>A signal arrives</source>
        <translation>收到信号</translation>
    </message>
    <message>
        <source>if %1</source>
        <translation>条件 %1</translation>
    </message>
    <message>
        <source>hit %1</source>
        <translation>命中 %1</translation>
    </message>
    <message>
        <source>log %1</source>
        <translation>日志 %1</translation>
    </message>
</context>
<context>
    <name>Duration</name>
    <message>
        <source>%1 µs</source>
        <translation>%1 微秒</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 毫秒</translation>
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
        <translation>已关闭</translation>
    </message>
    <message>
        <source>terminal</source>
        <translation>终端</translation>
    </message>
    <message>
        <source>pipe</source>
        <translation>管道</translation>
    </message>
    <message>
        <source>captured by $(…)</source>
        <translation>由 $(…) 捕获</translation>
    </message>
    <message>
        <source>text: %1</source>
        <translation>文本：%1</translation>
    </message>
    <message>
        <source>%1 more, not listed</source>
        <translation>另有 %1 项未列出</translation>
    </message>
    <message>
        <source>exported</source>
        <translation>已导出</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>nameref</source>
        <translation>名称引用</translation>
    </message>
    <message>
        <source>array</source>
        <translation>数组</translation>
    </message>
    <message>
        <source>associative</source>
        <translation>关联数组</translation>
    </message>
    <message>
        <source>lower case</source>
        <translation>小写</translation>
    </message>
    <message>
        <source>upper case</source>
        <translation>大写</translation>
    </message>
    <message>
        <source>Changed by the selected command</source>
        <translation>所选命令所做的更改</translation>
    </message>
    <message>
        <source>for this command</source>
        <translation>仅限此命令</translation>
    </message>
    <message>
        <source>local</source>
        <translation>局部</translation>
    </message>
    <message>
        <source>unset</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>went out of scope</source>
        <translation>已离开作用域</translation>
    </message>
    <message>
        <source>Environment that %1 received</source>
        <translation>%1 收到的环境</translation>
    </message>
    <message>
        <source>prefix assignment</source>
        <translation>前置赋值</translation>
    </message>
    <message>
        <source>For one command</source>
        <translation>仅用于一条命令</translation>
    </message>
    <message>
        <source>Local to %1</source>
        <translation>%1 的局部变量</translation>
    </message>
    <message>
        <source>Set in this shell, latest first</source>
        <translation>在此 shell 中设置（最新在前）</translation>
    </message>
    <message>
        <source>Inherited environment</source>
        <translation>继承的环境</translation>
    </message>
    <message>
        <source>The shell&apos;s own variables</source>
        <translation>shell 自身的变量</translation>
    </message>
    <message>
        <source>shadowed</source>
        <translation>被遮蔽</translation>
    </message>
    <message>
        <source>worked out at each use</source>
        <translation>每次使用时计算</translation>
    </message>
    <message>
        <source>declared, but not set</source>
        <translation>已声明但未设置</translation>
    </message>
    <message>
        <source>1 element</source>
        <translation>1 个元素</translation>
    </message>
    <message>
        <source>%1 elements</source>
        <translation>%1 个元素</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>函数</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>别名</translation>
    </message>
    <message>
        <source>Options of shopt</source>
        <translation>shopt 选项</translation>
    </message>
    <message>
        <source>Options of set</source>
        <translation>set 选项</translation>
    </message>
    <message>
        <source>on</source>
        <translation>开</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>Parameters and umask</source>
        <translation>参数和 umask</translation>
    </message>
    <message>
        <source>Directory stack</source>
        <translation>目录栈</translation>
    </message>
    <message>
        <source>current</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Hash table</source>
        <translation>哈希表</translation>
    </message>
    <message>
        <source>hits: %1</source>
        <translation>命中：%1</translation>
    </message>
    <message>
        <source>Open descriptors</source>
        <translation>打开的描述符</translation>
    </message>
    <message>
        <source>reads</source>
        <translation>读</translation>
    </message>
    <message>
        <source>appends</source>
        <translation>追加</translation>
    </message>
    <message>
        <source>writes</source>
        <translation>写</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Output of %1</source>
        <translation>%1 的输出</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>输出</translation>
    </message>
    <message>
        <source>It wrote nothing to the terminal.</source>
        <translation>它没有向终端输出任何内容。</translation>
    </message>
    <message>
        <source>All that its command line wrote to the terminal.</source>
        <translation>该命令行输出到终端的全部内容。</translation>
    </message>
    <message>
        <source>%1 are left out of the middle.</source>
        <translation>中间省略了 %1。</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2</source>
        <translation>无法保存 %1：%2</translation>
    </message>
</context>
<context>
    <name>FlowRowBuilder</name>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>No stage changes these words:
%1</source>
        <translation>任何阶段都不改变这些词：
%1</translation>
    </message>
    <message>
        <source>no word</source>
        <translation>无词</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>另有 %1</translation>
    </message>
    <message>
        <source>Show all that were recorded</source>
        <translation>显示所有已记录的</translation>
    </message>
    <message>
        <source>The shell used these too, but they were not recorded.</source>
        <translation>shell 也使用了这些，但未记录。</translation>
    </message>
</context>
<context>
    <name>Hazards</name>
    <message>
        <source>A no-break or wide space (%1) does not separate words.</source>
        <translation>不换行空格或全角空格（%1）不能分隔词。</translation>
    </message>
    <message>
        <source>An invisible character (%1) becomes part of the word.</source>
        <translation>不可见字符（%1）会成为词的一部分。</translation>
    </message>
    <message>
        <source>A curly quote (%1) does not quote anything.</source>
        <translation>弯引号（%1）不起引用作用。</translation>
    </message>
    <message>
        <source>A typographic dash (%1) does not start an option.</source>
        <translation>排版破折号（%1）不能作为选项的开头。</translation>
    </message>
    <message>
        <source>This file has Windows line ends (CRLF). The shell takes each carriage return as part of a word.</source>
        <translation>此文件使用 Windows 换行符（CRLF）。shell 会把回车符当作词的一部分。</translation>
    </message>
    <message>
        <source>This file has old Mac line ends (CR). The shell reads all of it as one line.</source>
        <translation>此文件使用旧式 Mac 换行符（CR）。shell 会把它读成一行。</translation>
    </message>
    <message>
        <source>Some lines, first line %1, end in a carriage return (CRLF). The shell takes it as part of a word.</source>
        <translation>部分行（首先是第 %1 行）以回车符结尾（CRLF）。shell 会把它当作词的一部分。</translation>
    </message>
    <message>
        <source>Convert to LF</source>
        <translation>转换为 LF</translation>
    </message>
    <message>
        <source>In %1, the character %2 on line %3 ends in the byte for %4, which the shell takes as syntax unless its locale uses that encoding.</source>
        <translation>在 %1 中，第 %3 行的字符 %2 以 %4 的字节结尾；除非区域设置使用该编码，否则 shell 会把它当作语法。</translation>
    </message>
    <message>
        <source>Convert to UTF-8</source>
        <translation>转换为 UTF-8</translation>
    </message>
    <message>
        <source>This file is %1, which the shell cannot read.</source>
        <translation>此文件为 %1，shell 无法读取。</translation>
    </message>
    <message>
        <source>This file starts with a byte-order mark, which breaks its first line, even a #! line.</source>
        <translation>此文件以字节顺序标记开头，会破坏第一行，包括 #! 行。</translation>
    </message>
    <message>
        <source>Remove the Mark</source>
        <translation>移除标记</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>第 %1 行：%2</translation>
    </message>
    <message>
        <source>Look-alike characters in all: %1.</source>
        <translation>形似字符共 %1 个。</translation>
    </message>
    <message>
        <source>Replace with ASCII</source>
        <translation>替换为 ASCII</translation>
    </message>
</context>
<context>
    <name>JobsPanel</name>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
</context>
<context>
    <name>Lesson</name>
    <message>
        <source>Quoting</source>
        <translation>引号</translation>
    </message>
    <message>
        <source>The shell cuts a line into words at spaces, and gives some characters a meaning. Quotes switch that off. `printf &apos;&lt;%s&gt;\n&apos;` shows each word that it gets.</source>
        <translation>shell 按空格把一行切分成词，并赋予某些字符特殊含义。引号可以关闭这些规则。`printf &apos;&lt;%s&gt;\n&apos;` 会显示它收到的每个词。</translation>
    </message>
    <message>
        <source>Quotes and backslashes hold a word together. The shell then removes them, so the command never sees them.</source>
        <translation>引号和反斜杠把词连在一起。随后 shell 会去掉它们，命令看不到它们。</translation>
    </message>
    <message>
        <source>Double quotes still let `$` work. Single quotes protect everything.</source>
        <translation>双引号中 `$` 仍然有效。单引号则保护一切。</translation>
    </message>
    <message>
        <source>Make `echo` print `it&apos;s $5`, as one argument.</source>
        <translation>让 `echo` 把 `it&apos;s $5` 作为一个参数输出。</translation>
    </message>
    <message>
        <source>Word splitting</source>
        <translation>分词</translation>
    </message>
    <message>
        <source>The result of an unquoted expansion is cut into words at the characters of `IFS`, which are space, tab and newline at first.</source>
        <translation>未加引号的展开结果会按 `IFS` 中的字符切分成词，初始为空格、制表符和换行符。</translation>
    </message>
    <message>
        <source>The quotes of the assignment are gone by now. The value holds a space, so `$f` becomes two words.</source>
        <translation>赋值时的引号已经不在了。值中含有空格，所以 `$f` 变成两个词。</translation>
    </message>
    <message>
        <source>Each colon ends a word, so two in a row leave an empty one. Only runs of white space count as one separator.</source>
        <translation>每个冒号都结束一个词，所以连续两个会留下一个空词。只有连续的空白才算一个分隔符。</translation>
    </message>
    <message>
        <source>Show the file that `$f` names, with `cat`.</source>
        <translation>用 `cat` 显示 `$f` 所指的文件。</translation>
    </message>
    <message>
        <source>&quot;$@&quot; and $*</source>
        <translation>&quot;$@&quot; 与 $*</translation>
    </message>
    <message>
        <source>A script or function finds its arguments in `$1`, `$2` and so on. There are several ways to write all of them, and only one keeps them as they were.</source>
        <translation>脚本或函数的参数在 `$1`、`$2` 等之中。表示全部参数的写法有好几种，但只有一种能保持原样。</translation>
    </message>
    <message>
        <source>Without quotes, `$*` and `$@` are split again, so `a b` falls apart.</source>
        <translation>不加引号时，`$*` 和 `$@` 会再次分词，于是 `a b` 被拆开。</translation>
    </message>
    <message>
        <source>`&quot;$*&quot;` joins the arguments into one word. `&quot;$@&quot;` gives each its own word.</source>
        <translation>`&quot;$*&quot;` 把参数连成一个词。`&quot;$@&quot;` 让每个参数各成一词。</translation>
    </message>
    <message>
        <source>Pass this shell&apos;s two arguments to `touch`, unchanged.</source>
        <translation>把此 shell 的两个参数原样传给 `touch`。</translation>
    </message>
    <message>
        <source>Brace expansion</source>
        <translation>花括号展开</translation>
    </message>
    <message>
        <source>Braces turn one word into several. This comes before every other expansion, and looks at no file and no variable.</source>
        <translation>花括号把一个词变成多个。它先于其他所有展开，既不查看文件也不查看变量。</translation>
    </message>
    <message>
        <source>Every combination is made, from left to right, whether or not such files exist.</source>
        <translation>无论文件是否存在，都会从左到右生成所有组合。</translation>
    </message>
    <message>
        <source>When the braces are read, `$n` is not a number yet. Count with `for ((i = 1; i &lt;= n; i++))` instead.</source>
        <translation>读取花括号时，`$n` 还不是数字。请改用 `for ((i = 1; i &lt;= n; i++))` 计数。</translation>
    </message>
    <message>
        <source>Copy `config.ini` to `config.ini.bak`, typing the name only once.</source>
        <translation>只输入一次文件名，把 `config.ini` 复制为 `config.ini.bak`。</translation>
    </message>
    <message>
        <source>Tilde expansion</source>
        <translation>波浪号展开</translation>
    </message>
    <message>
        <source>An unquoted `~` at the start of a word stands for your home folder. In a lesson, that is the scratch folder.</source>
        <translation>词首未加引号的 `~` 代表主目录。在课程中，它就是临时目录。</translation>
    </message>
    <message>
        <source>The first tilde is quoted and the second does not start its word, so both stay.</source>
        <translation>第一个波浪号加了引号，第二个不在词首，所以都保持不变。</translation>
    </message>
    <message>
        <source>A tilde is expanded after the `=` of an assignment, but never when it comes out of a variable.</source>
        <translation>波浪号在赋值的 `=` 之后会展开，但来自变量时绝不展开。</translation>
    </message>
    <message>
        <source>Show `to do.txt` in `~/docs` with `cat`, starting the name with a tilde.</source>
        <translation>用 `cat` 显示 `~/docs` 中的 `to do.txt`，名称以波浪号开头。</translation>
    </message>
    <message>
        <source>Parameter expansion</source>
        <translation>参数展开</translation>
    </message>
    <message>
        <source>`${name}` gives a variable&apos;s value. An operator inside the braces can supply a default, or cut and change the text.</source>
        <translation>`${name}` 给出变量的值。花括号内的运算符可以提供默认值，或截取、修改文本。</translation>
    </message>
    <message>
        <source>With the colon, an empty value counts as missing. Without it, only an unset variable does.</source>
        <translation>带冒号时，空值也算缺失。不带冒号时，只有未设置的变量才算。</translation>
    </message>
    <message>
        <source>`%` cuts from the end and `#` from the start. Doubled, they cut the longest match.</source>
        <translation>`%` 从末尾截去，`#` 从开头截去。写两个则截去最长匹配。</translation>
    </message>
    <message>
        <source>Use `$f` to make `echo` print only `gz`.</source>
        <translation>利用 `$f` 让 `echo` 只输出 `gz`。</translation>
    </message>
    <message>
        <source>Command substitution</source>
        <translation>命令替换</translation>
    </message>
    <message>
        <source>`$(command)` runs the command in a subshell, and is replaced by what it prints.</source>
        <translation>`$(command)` 在子 shell 中运行命令，并被其输出替换。</translation>
    </message>
    <message>
        <source>All newlines at the end of the output are removed.</source>
        <translation>输出末尾的所有换行符都会被去掉。</translation>
    </message>
    <message>
        <source>The status is that of `local`, which succeeded. Write `local x; x=$(false)` to see the failure.</source>
        <translation>状态来自 `local`，而它成功了。写成 `local x; x=$(false)` 才能看到失败。</translation>
    </message>
    <message>
        <source>`name.txt` holds the name of another file. Show that file with one command.</source>
        <translation>`name.txt` 中存有另一个文件的名称。用一条命令显示那个文件。</translation>
    </message>
    <message>
        <source>Arithmetic expansion</source>
        <translation>算术展开</translation>
    </message>
    <message>
        <source>`$((...))` computes with whole numbers, using the operators of C. Inside it, a variable needs no `$`.</source>
        <translation>`$((...))` 使用 C 的运算符进行整数运算。其中的变量不需要 `$`。</translation>
    </message>
    <message>
        <source>Division drops the remainder, and `*` binds more tightly than `+`.</source>
        <translation>除法舍去余数，`*` 的优先级高于 `+`。</translation>
    </message>
    <message>
        <source>A leading zero makes a number octal, so `010` is eight. `08` is even an error.</source>
        <translation>前导零使数字成为八进制，所以 `010` 是八。`08` 甚至会报错。</translation>
    </message>
    <message>
        <source>Make `echo` add one to `$month` as a decimal number. `10#` before a number sets its base.</source>
        <translation>让 `echo` 把 `$month` 当作十进制数加一。数字前的 `10#` 用于指定进制。</translation>
    </message>
    <message>
        <source>Pathname expansion</source>
        <translation>路径名展开</translation>
    </message>
    <message>
        <source>A word with an unquoted `*`, `?` or `[` is a pattern. The shell replaces it with the names that match, before the command starts.</source>
        <translation>含有未加引号的 `*`、`?` 或 `[` 的词是模式。命令启动前，shell 会把它替换为匹配的名称。</translation>
    </message>
    <message>
        <source>A pattern that matches nothing stays as it is, and `*` skips names that start with a dot.</source>
        <translation>没有匹配的模式保持原样，而 `*` 会跳过以点开头的名称。</translation>
    </message>
    <message>
        <source>The result of an unquoted expansion is taken as a pattern too.</source>
        <translation>未加引号的展开结果也会被当作模式。</translation>
    </message>
    <message>
        <source>Count the lines of both text files with `wc -l` and a pattern.</source>
        <translation>用 `wc -l` 和一个模式统计两个文本文件的行数。</translation>
    </message>
    <message>
        <source>Process substitution</source>
        <translation>进程替换</translation>
    </message>
    <message>
        <source>`&lt;(command)` starts the command, and is replaced by the name of a file from which its output can be read.</source>
        <translation>`&lt;(command)` 启动命令，并被替换为一个可读取其输出的文件名。</translation>
    </message>
    <message>
        <source>The word becomes a name such as `/dev/fd/63`, which leads to a pipe.</source>
        <translation>这个词变成类似 `/dev/fd/63` 的名称，它通向一个管道。</translation>
    </message>
    <message>
        <source>A pipeline has one input. This way a program can read from several commands at once.</source>
        <translation>管道只有一个输入。用这种方法，程序可以同时读取多条命令的输出。</translation>
    </message>
    <message>
        <source>With `cmp`, check that `a.txt` and `b.txt` are equal once both are sorted. Write no file.</source>
        <translation>用 `cmp` 检查 `a.txt` 和 `b.txt` 排序后是否相同。不要写入文件。</translation>
    </message>
    <message>
        <source>[ and [[</source>
        <translation>[ 与 [[</translation>
    </message>
    <message>
        <source>`[` is an ordinary command, whose words are split like any others. `[[` is syntax, and splits nothing.</source>
        <translation>`[` 是普通命令，它的词照常分词。`[[` 是语法，不做分词。</translation>
    </message>
    <message>
        <source>The empty word vanished, so `[` saw only `-n`. A single word that is not empty counts as true.</source>
        <translation>空词消失了，所以 `[` 只看到 `-n`。单个非空的词算作真。</translation>
    </message>
    <message>
        <source>In `[[ ]]`, the right side of `==` is a pattern unless it is quoted.</source>
        <translation>在 `[[ ]]` 中，`==` 的右侧除非加引号，否则就是模式。</translation>
    </message>
    <message>
        <source>Test `$x` with `[ -n ... ]`, so that the test fails as it should.</source>
        <translation>用 `[ -n ... ]` 测试 `$x`，使测试像预期的那样失败。</translation>
    </message>
    <message>
        <source>Loops in pipelines</source>
        <translation>管道中的循环</translation>
    </message>
    <message>
        <source>Each stage of a pipeline runs in a subshell, which is a copy of the shell. What a copy assigns is lost when it ends.</source>
        <translation>管道的每一级都在子 shell（即 shell 的副本）中运行。副本结束时，它的赋值就丢失了。</translation>
    </message>
    <message>
        <source>The loop counted to three in its own copy of `n`.</source>
        <translation>循环是在它自己的 `n` 副本中数到三的。</translation>
    </message>
    <message>
        <source>`read` is a stage as well. A here-string, `read word &lt;&lt;&lt;hello`, needs no subshell.</source>
        <translation>`read` 也是其中一级。here-string（`read word &lt;&lt;&lt;hello`）不需要子 shell。</translation>
    </message>
    <message>
        <source>Count the lines of `list.txt` into `n` with a `while read` loop, so that `n` is 3 afterwards.</source>
        <translation>用 `while read` 循环把 `list.txt` 的行数计入 `n`，使 `n` 最后为 3。</translation>
    </message>
    <message>
        <source>The order of redirections</source>
        <translation>重定向的顺序</translation>
    </message>
    <message>
        <source>Redirections are made from left to right, before the command starts. `2&gt;&amp;1` sends errors to where the output goes at that moment.</source>
        <translation>重定向在命令启动前从左到右进行。`2&gt;&amp;1` 把错误送到输出此刻所去的地方。</translation>
    </message>
    <message>
        <source>Errors were pointed at the terminal first. Only then did the output move to the file.</source>
        <translation>错误先被指向终端，之后输出才转到文件。</translation>
    </message>
    <message>
        <source>`&gt;` emptied the file before `sort` could read it.</source>
        <translation>在 `sort` 读取之前，`&gt;` 已清空了文件。</translation>
    </message>
    <message>
        <source>Run `./both` so that its output and its errors both go into `log.txt`.</source>
        <translation>运行 `./both`，使其输出和错误都写入 `log.txt`。</translation>
    </message>
    <message>
        <source>set -e</source>
        <translation>set -e</translation>
    </message>
    <message>
        <source>`set -e` ends the shell when a command fails, with exceptions that surprise most people. The parentheses here keep it from ending yours.</source>
        <translation>`set -e` 会在命令失败时结束 shell，但有一些出人意料的例外。这里的圆括号可避免结束你的 shell。</translation>
    </message>
    <message>
        <source>A function whose status is being tested runs with `set -e` off, all the way down.</source>
        <translation>状态正被测试的函数，其内部各层都不受 `set -e` 影响。</translation>
    </message>
    <message>
        <source>A pipeline has the status of its last stage, unless `set -o pipefail` is on.</source>
        <translation>除非开启 `set -o pipefail`，管道的状态就是最后一级的状态。</translation>
    </message>
    <message>
        <source>Set an option so that the pipeline `false | cat` fails, and run it.</source>
        <translation>设置一个选项使管道 `false | cat` 失败，然后运行它。</translation>
    </message>
    <message>
        <source>read</source>
        <translation>read</translation>
    </message>
    <message>
        <source>`read` takes one line, treats backslashes as escapes, and cuts the line at `IFS`. The last variable gets all that is left.</source>
        <translation>`read` 读取一行，把反斜杠当作转义，并按 `IFS` 切分。最后一个变量得到剩余的全部内容。</translation>
    </message>
    <message>
        <source>White space is trimmed at both ends, but kept inside the last variable.</source>
        <translation>两端的空白会被去掉，但最后一个变量内部的空白会保留。</translation>
    </message>
    <message>
        <source>Without `-r` the backslash is taken as an escape, and `IFS` trims the spaces.</source>
        <translation>没有 `-r` 时反斜杠被当作转义，而 `IFS` 会去掉空格。</translation>
    </message>
    <message>
        <source>Read the line of `path.txt` into `line` exactly, with its spaces and its backslash.</source>
        <translation>把 `path.txt` 中的那一行原样读入 `line`，保留空格和反斜杠。</translation>
    </message>
    <message>
        <source>Windows line ends</source>
        <translation>Windows 换行符</translation>
    </message>
    <message>
        <source>Windows ends a line with a carriage return and a newline. To the shell, the carriage return is part of the last word.</source>
        <translation>Windows 用回车符加换行符结束一行。对 shell 来说，回车符是最后一个词的一部分。</translation>
    </message>
    <message>
        <source>The value is `yes` and a carriage return, which a terminal does not show.</source>
        <translation>值是 `yes` 加一个回车符，而终端不会显示回车符。</translation>
    </message>
    <message>
        <source>`read` removed the newline, but not the carriage return before it.</source>
        <translation>`read` 去掉了换行符，却没有去掉它前面的回车符。</translation>
    </message>
    <message>
        <source>Assign `answer` its own value without the carriage return, which is written `$&apos;\r&apos;`.</source>
        <translation>把 `answer` 的值去掉回车符（写作 `$&apos;\r&apos;`）后再赋给它。</translation>
    </message>
    <message>
        <source>How a command is expanded</source>
        <translation>命令如何展开</translation>
    </message>
    <message>
        <source>The shell expands a command&apos;s words first, then makes its redirections and assignments. The first word that is left names what to run.</source>
        <translation>shell 先展开命令的词，再进行重定向和赋值。剩下的第一个词就是要运行的命令名。</translation>
    </message>
    <message>
        <source>`$x` was expanded before the assignment in front of the command was made.</source>
        <translation>`$x` 在命令前的赋值生效之前就已展开。</translation>
    </message>
    <message>
        <source>The line was parsed before `$c` was expanded, so the `;` is only text.</source>
        <translation>这一行在 `$c` 展开之前就已解析，所以 `;` 只是文本。</translation>
    </message>
    <message>
        <source>Put the words `echo` and `a  b`, with two spaces, into an array, and run it as `&quot;${array[@]}&quot;`.</source>
        <translation>把 `echo` 和 `a  b`（含两个空格）放入数组，并以 `&quot;${array[@]}&quot;` 运行。</translation>
    </message>
    <message>
        <source>Command search</source>
        <translation>命令查找</translation>
    </message>
    <message>
        <source>A name is tried as an alias, a keyword, a function and a builtin. Only then are the folders of `PATH` searched, in order.</source>
        <translation>名称依次被当作别名、关键字、函数和内建命令来尝试。之后才按顺序搜索 `PATH` 中的目录。</translation>
    </message>
    <message>
        <source>The first folder that has it wins. The shell then remembers the place in its hash table.</source>
        <translation>第一个含有它的目录胜出。随后 shell 把位置记入哈希表。</translation>
    </message>
    <message>
        <source>A function hides every program of the same name.</source>
        <translation>函数会遮蔽所有同名程序。</translation>
    </message>
    <message>
        <source>Run the program `hello` by its bare name, without removing the function. The builtin `command` skips functions.</source>
        <translation>不删除函数，仅用名称运行程序 `hello`。内建命令 `command` 会跳过函数。</translation>
    </message>
    <message>
        <source>Subshells</source>
        <translation>子 shell</translation>
    </message>
    <message>
        <source>A subshell starts with a copy of the shell&apos;s variables, functions, options and directory. Nothing that it changes comes back.</source>
        <translation>子 shell 启动时带有 shell 的变量、函数、选项和目录的副本。它所做的更改不会传回来。</translation>
    </message>
    <message>
        <source>Parentheses make a subshell. Braces only group commands in this shell.</source>
        <translation>圆括号创建子 shell。花括号只是在当前 shell 中组合命令。</translation>
    </message>
    <message>
        <source>A script runs in a process of its own, so its variables end with it.</source>
        <translation>脚本在自己的进程中运行，它的变量随之消失。</translation>
    </message>
    <message>
        <source>Run `setup` in this very shell, so that `colour` stays set.</source>
        <translation>就在当前 shell 中运行 `setup`，使 `colour` 保留下来。</translation>
    </message>
    <message>
        <source>The environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>A program does not see the shell&apos;s variables. It gets a copy of those that are exported: its environment.</source>
        <translation>程序看不到 shell 的变量。它得到的是已导出变量的副本，即它的环境。</translation>
    </message>
    <message>
        <source>`who` is set in the shell, but not exported.</source>
        <translation>`who` 已在 shell 中设置，但未导出。</translation>
    </message>
    <message>
        <source>Once it is exported, every program gets it.</source>
        <translation>一旦导出，每个程序都能得到它。</translation>
    </message>
    <message>
        <source>Make `./greet` greet Grace, and leave the shell&apos;s `who` as it is.</source>
        <translation>让 `./greet` 问候 Grace，同时保持 shell 的 `who` 不变。</translation>
    </message>
    <message>
        <source>Exit status</source>
        <translation>退出状态</translation>
    </message>
    <message>
        <source>Every command ends with a number, which `$?` holds. Zero means success, and `&amp;&amp;`, `||` and `if` go by that.</source>
        <translation>每条命令都以一个数字结束，它保存在 `$?` 中。零表示成功，`&amp;&amp;`、`||` 和 `if` 都以此为准。</translation>
    </message>
    <message>
        <source>127 means that the command was not found, and 126 that it could not be run.</source>
        <translation>127 表示找不到命令，126 表示无法运行。</translation>
    </message>
    <message>
        <source>`a &amp;&amp; b || c` also runs `c` when `b` fails. The status is that of the last command that ran.</source>
        <translation>`a &amp;&amp; b || c` 在 `b` 失败时也会运行 `c`。状态来自最后运行的命令。</translation>
    </message>
    <message>
        <source>Make a command end with status 126. `notes.txt` is not executable.</source>
        <translation>让一条命令以状态 126 结束。`notes.txt` 不可执行。</translation>
    </message>
    <message>
        <source>Signals and traps</source>
        <translation>信号与陷阱</translation>
    </message>
    <message>
        <source>A signal interrupts a process, and most signals end it. `trap` names a command for the shell to run instead.</source>
        <translation>信号会中断进程，多数信号会结束它。`trap` 可指定 shell 改为运行的命令。</translation>
    </message>
    <message>
        <source>The trap runs between two commands, and the shell then goes on.</source>
        <translation>陷阱在两条命令之间运行，然后 shell 继续执行。</translation>
    </message>
    <message>
        <source>An `EXIT` trap runs however the shell ends, and leaves its status alone.</source>
        <translation>无论 shell 如何结束，`EXIT` 陷阱都会运行，且不改变其状态。</translation>
    </message>
    <message>
        <source>Set a trap for `USR2`, and make it run.</source>
        <translation>为 `USR2` 设置陷阱，并让它运行。</translation>
    </message>
    <message>
        <source>Job control</source>
        <translation>作业控制</translation>
    </message>
    <message>
        <source>Each pipeline is a job. `&amp;` starts one in the background, Ctrl+Z stops the one in front, and `fg` and `bg` continue it.</source>
        <translation>每条管道都是一个作业。`&amp;` 在后台启动作业，Ctrl+Z 停止前台作业，`fg` 和 `bg` 使其继续。</translation>
    </message>
    <message>
        <source>The shell does not wait for a background job. The status only says that it was started.</source>
        <translation>shell 不等待后台作业。状态只表示它已启动。</translation>
    </message>
    <message>
        <source>`%1` names the job, and `wait` gives its status: 128 plus 15, the number of SIGTERM.</source>
        <translation>`%1` 指代该作业，`wait` 给出其状态：128 加上 SIGTERM 的编号 15。</translation>
    </message>
    <message>
        <source>Run `sleep 200`, stop it with Ctrl+Z, and let it go on in the background.</source>
        <translation>运行 `sleep 200`，用 Ctrl+Z 停止它，再让它在后台继续。</translation>
    </message>
    <message>
        <source>Start-up files</source>
        <translation>启动文件</translation>
    </message>
    <message>
        <source>A login shell reads `~/.bash_profile`, another interactive shell reads `~/.bashrc`, and a script reads neither. This folder has both.</source>
        <translation>登录 shell 读取 `~/.bash_profile`，其他交互式 shell 读取 `~/.bashrc`，脚本则都不读。此目录中两者都有。</translation>
    </message>
    <message>
        <source>This shell is not interactive, so it read no file. That is why scripts do not know your aliases.</source>
        <translation>这个 shell 不是交互式的，所以没有读取任何文件。这就是脚本不认识你的别名的原因。</translation>
    </message>
    <message>
        <source>A shell that is not interactive reads only the file that `BASH_ENV` names.</source>
        <translation>非交互式 shell 只读取 `BASH_ENV` 指定的文件。</translation>
    </message>
    <message>
        <source>Start a login shell, with `bash -l`, that runs `echo &quot;[$from]&quot;`.</source>
        <translation>用 `bash -l` 启动一个登录 shell，让它运行 `echo &quot;[$from]&quot;`。</translation>
    </message>
    <message>
        <source>Finding a bug with the debugger</source>
        <translation>用调试器查找错误</translation>
    </message>
    <message>
        <source>`total.sh`, now in the editor, should add up the three prices in `prices.txt`: 10, 20 and 30.</source>
        <translation>编辑器中的 `total.sh` 应当把 `prices.txt` 中的三个价格 10、20 和 30 加起来。</translation>
    </message>
    <message>
        <source>That is wrong. Click beside line 5, press F5, and watch `total` as you step with F10. F8 steps back, and F11 enters `add`.</source>
        <translation>结果不对。点击第 5 行旁边，按 F5，再用 F10 单步并观察 `total`。F8 后退，F11 进入 `add`。</translation>
    </message>
    <message>
        <source>Fix the script, save it, and run `. ./total.sh` here again.</source>
        <translation>修正脚本并保存，然后在这里再次运行 `. ./total.sh`。</translation>
    </message>
</context>
<context>
    <name>LookupPage</name>
    <message>
        <source>See which command a name means</source>
        <translation>查看名称对应哪条命令</translation>
    </message>
    <message>
        <source>The shell tries aliases, keywords, functions, builtins and each directory of PATH in turn. Run a command to see its search, and what it hid.</source>
        <translation>shell 依次尝试别名、关键字、函数、内建命令和 PATH 中的各个目录。运行一条命令即可查看查找过程及被遮蔽的内容。</translation>
    </message>
    <message>
        <source>Commands inside it</source>
        <translation>其中的命令</translation>
    </message>
    <message>
        <source>Nothing was looked up</source>
        <translation>没有进行查找</translation>
    </message>
    <message>
        <source>Expansion failed before the search began.</source>
        <translation>查找开始前展开就失败了。</translation>
    </message>
    <message>
        <source>This command has no name to search for.</source>
        <translation>此命令没有可查找的名称。</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>别名</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>关键字</translation>
    </message>
    <message>
        <source>Special builtin</source>
        <translation>特殊内建命令</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>函数</translation>
    </message>
    <message>
        <source>Builtin</source>
        <translation>内建命令</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Hash table</source>
        <translation>哈希表</translation>
    </message>
    <message>
        <source>Handler</source>
        <translation>处理函数</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>脚本</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>解释器</translation>
    </message>
    <message>
        <source>Cannot be run</source>
        <translation>无法运行</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>未找到</translation>
    </message>
    <message>
        <source>The search, in order</source>
        <translation>查找顺序</translation>
    </message>
    <message>
        <source>not there</source>
        <translation>不存在</translation>
    </message>
</context>
<context>
    <name>NoteSettings</name>
    <message>
        <source>An unquoted value is split into words</source>
        <translation>未加引号的值被分词</translation>
    </message>
    <message>
        <source>An unquoted value is replaced by file names</source>
        <translation>未加引号的值被替换为文件名</translation>
    </message>
    <message>
        <source>An empty word vanishes from [ ]</source>
        <translation>空词从 [ ] 中消失</translation>
    </message>
    <message>
        <source>A pattern matches no file</source>
        <translation>模式未匹配任何文件</translation>
    </message>
    <message>
        <source>An assignment is lost in a pipeline or subshell</source>
        <translation>赋值在管道或子 shell 中丢失</translation>
    </message>
    <message>
        <source>local or export hides a failure</source>
        <translation>local 或 export 掩盖了失败</translation>
    </message>
    <message>
        <source>set -e is suppressed</source>
        <translation>set -e 被抑制</translation>
    </message>
    <message>
        <source>A file is emptied before it is read</source>
        <translation>文件在读取前被清空</translation>
    </message>
    <message>
        <source>A variable stands in a brace range</source>
        <translation>花括号范围中含有变量</translation>
    </message>
    <message>
        <source>A leading zero makes a number octal</source>
        <translation>前导零使数字成为八进制</translation>
    </message>
    <message>
        <source>A word has a carriage return</source>
        <translation>词中含有回车符</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Show a note when</source>
        <translation>在以下情况显示提示</translation>
    </message>
</context>
<context>
    <name>RedirectionsPage</name>
    <message>
        <source>This command has no redirections</source>
        <translation>此命令没有重定向</translation>
    </message>
    <message>
        <source>See where output goes</source>
        <translation>查看输出的去向</translation>
    </message>
    <message>
        <source>Each redirection and each pipe is drawn here in turn, from left to right. Try this, and then the two in the other order:</source>
        <translation>这里从左到右依次绘出每个重定向和管道。试试这条，再把两者的顺序对调：</translation>
    </message>
    <message>
        <source>pipe in</source>
        <translation>输入管道</translation>
    </message>
    <message>
        <source>pipe out</source>
        <translation>输出管道</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>开始时</translation>
    </message>
    <message>
        <source>The pipeline</source>
        <translation>管道</translation>
    </message>
    <message>
        <source>Nothing is written to this pipe</source>
        <translation>没有内容写入此管道</translation>
    </message>
    <message>
        <source>%1 → pipe → stdin</source>
        <translation>%1 → 管道 → stdin</translation>
    </message>
</context>
<context>
    <name>RunSettings</name>
    <message>
        <source>The arguments have a quote or bracket that is not closed.</source>
        <translation>参数中有未闭合的引号或括号。</translation>
    </message>
    <message>
        <source>Put quotes around any of ; &amp; | &lt; &gt; ( ) in the arguments.</source>
        <translation>请给参数中的 ; &amp; | &lt; &gt; ( ) 加上引号。</translation>
    </message>
    <message>
        <source>Arguments are not expanded. Write out %1, or put it in single quotes.</source>
        <translation>参数不会展开。请直接写出 %1 的值，或加上单引号。</translation>
    </message>
    <message>
        <source>The working directory %1 does not exist.</source>
        <translation>工作目录 %1 不存在。</translation>
    </message>
    <message>
        <source>The environment line “%1” is not of the form NAME=value.</source>
        <translation>环境行“%1”不是 NAME=value 的形式。</translation>
    </message>
</context>
<context>
    <name>ScriptFile</name>
    <message>
        <source>%1 is a folder.</source>
        <translation>%1 是目录。</translation>
    </message>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation>%1 不是普通文件。</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that the editor opens.</source>
        <translation>%1 超过了编辑器可打开的 %2 MB。</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2. The file is unchanged.</source>
        <translation>无法保存 %1：%2。文件未改变。</translation>
    </message>
</context>
<context>
    <name>Sentence</name>
    <message>
        <source>The shell first cuts the command into words, at blanks that are not quoted.</source>
        <translation>shell 先按未加引号的空白把命令切分成词。</translation>
    </message>
    <message>
        <source>History expansion replaces a ! reference with text from an earlier line, before anything else is read.</source>
        <translation>历史展开最先进行，把 ! 引用替换为先前某行的文本。</translation>
    </message>
    <message>
        <source>%1 is an alias, so its text %2 takes its place while the line is read.</source>
        <translation>%1 是别名，所以读取该行时它被替换为 %2。</translation>
    </message>
    <message>
        <source>Braces make one word for each item or each step of a range, whether or not such files exist.</source>
        <translation>无论文件是否存在，花括号都为每一项或范围的每一步生成一个词。</translation>
    </message>
    <message>
        <source>An unquoted ~ at the start of a word becomes a directory, usually your home.</source>
        <translation>词首未加引号的 ~ 变成目录，通常是主目录。</translation>
    </message>
    <message>
        <source>Each $name is replaced by its value, from left to right.</source>
        <translation>每个 $name 从左到右被替换为它的值。</translation>
    </message>
    <message>
        <source>The commands in $(...) run in a subshell, and their output takes their place, without its final newlines.</source>
        <translation>$(...) 中的命令在子 shell 中运行，并被去掉末尾换行符的输出替换。</translation>
    </message>
    <message>
        <source>Arithmetic is worked out in whole numbers, and the result takes its place.</source>
        <translation>算术式按整数计算，并被结果替换。</translation>
    </message>
    <message>
        <source>The commands in &lt;(...) or &gt;(...) start on a pipe, and a file name for that pipe takes their place.</source>
        <translation>&lt;(...) 或 &gt;(...) 中的命令在管道上启动，并被该管道的文件名替换。</translation>
    </message>
    <message>
        <source>The remaining substitutions are made, from left to right.</source>
        <translation>其余替换从左到右进行。</translation>
    </message>
    <message>
        <source>What unquoted expansions gave is cut into words at the characters of IFS, here %1; one that gave nothing vanishes.</source>
        <translation>未加引号的展开结果按 IFS 的字符（这里是 %1）分词；空结果会消失。</translation>
    </message>
    <message>
        <source>A word with an unquoted *, ? or [...] is replaced by the file names that match it, in sorted order.</source>
        <translation>含有未加引号的 *、? 或 [...] 的词，按排序被替换为匹配的文件名。</translation>
    </message>
    <message>
        <source>The quotes and backslashes that you typed have done their job and are removed; those inside values stay.</source>
        <translation>你输入的引号和反斜杠完成任务后被去除；值里面的则保留。</translation>
    </message>
    <message>
        <source>These are the words that the command received.</source>
        <translation>这些是命令收到的词。</translation>
    </message>
    <message>
        <source>These are the values that the shell used.</source>
        <translation>这些是 shell 使用的值。</translation>
    </message>
    <message>
        <source>Expansion failed, so the command did not run.</source>
        <translation>展开失败，所以命令没有运行。</translation>
    </message>
    <message>
        <source>Nothing here calls for this stage.</source>
        <translation>这里没有需要此阶段处理的内容。</translation>
    </message>
    <message>
        <source>A command&apos;s words go through every stage.</source>
        <translation>命令的词会经过所有阶段。</translation>
    </message>
    <message>
        <source>In an assignment there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>赋值中不进行花括号展开、分词和路径名展开。</translation>
    </message>
    <message>
        <source>An assignment given to declare, local, export or readonly is neither split nor matched against file names.</source>
        <translation>传给 declare、local、export 或 readonly 的赋值既不分词，也不匹配文件名。</translation>
    </message>
    <message>
        <source>The items of a list go through every stage, like a command&apos;s words.</source>
        <translation>列表的各项和命令的词一样经过所有阶段。</translation>
    </message>
    <message>
        <source>A redirection&apos;s target goes through every stage, and must end as exactly one word.</source>
        <translation>重定向的目标会经过所有阶段，且最终必须恰好是一个词。</translation>
    </message>
    <message>
        <source>In a here-document only $ and ` expand; quotes are ordinary text, and nothing is split.</source>
        <translation>here-document 中只展开 $ 和 `；引号是普通文本，也不分词。</translation>
    </message>
    <message>
        <source>In a here-string there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>here-string 中不进行花括号展开、分词和路径名展开。</translation>
    </message>
    <message>
        <source>In case there is no brace expansion, word splitting or pathname expansion; patterns match the word, not files.</source>
        <translation>case 中不进行花括号展开、分词和路径名展开；模式匹配的是词而不是文件。</translation>
    </message>
    <message>
        <source>Inside [[ ]] there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>[[ ]] 中不进行花括号展开、分词和路径名展开。</translation>
    </message>
    <message>
        <source>Arithmetic is expanded as if in double quotes, and then worked out.</source>
        <translation>算术式先像在双引号中那样展开，再进行计算。</translation>
    </message>
    <message>
        <source>This word is expanded to one value, without word splitting or pathname expansion.</source>
        <translation>这个词展开为一个值，不进行分词和路径名展开。</translation>
    </message>
    <message>
        <source>%1 stands for the directory %2.</source>
        <translation>%1 代表目录 %2。</translation>
    </message>
    <message>
        <source>%1 holds %2.</source>
        <translation>%1 的值是 %2。</translation>
    </message>
    <message>
        <source>%1 has this many elements: %2.</source>
        <translation>%1 的元素个数：%2。</translation>
    </message>
    <message>
        <source>%1 is not set, so it gives nothing.</source>
        <translation>%1 未设置，所以不产生内容。</translation>
    </message>
    <message>
        <source>The value of %1 names the variable that is read.</source>
        <translation>%1 的值是要读取的变量名。</translation>
    </message>
    <message>
        <source># gives the length of %1: its characters, or for a whole array its elements.</source>
        <translation># 给出 %1 的长度：字符数；对整个数组则是元素个数。</translation>
    </message>
    <message>
        <source>%1 has no value, so the default is used.</source>
        <translation>%1 没有值，所以使用默认值。</translation>
    </message>
    <message>
        <source>%1 has a value, so the word after the operator is not even expanded.</source>
        <translation>%1 有值，所以运算符后面的词根本不会展开。</translation>
    </message>
    <message>
        <source>%1 has no value, so the default is assigned to it and used.</source>
        <translation>%1 没有值，所以把默认值赋给它并使用。</translation>
    </message>
    <message>
        <source>%1 must have a value, or the command fails with a message.</source>
        <translation>%1 必须有值，否则命令会报错失败。</translation>
    </message>
    <message>
        <source>%1 has a value, so the word after + is used in its place.</source>
        <translation>%1 有值，所以改用 + 后面的词。</translation>
    </message>
    <message>
        <source>%1 has no value, so + gives nothing.</source>
        <translation>%1 没有值，所以 + 不产生内容。</translation>
    </message>
    <message>
        <source># removes the shortest match of the pattern from the start of %1.</source>
        <translation># 从 %1 的开头删除模式的最短匹配。</translation>
    </message>
    <message>
        <source>## removes the longest match of the pattern from the start of %1.</source>
        <translation>## 从 %1 的开头删除模式的最长匹配。</translation>
    </message>
    <message>
        <source>% removes the shortest match of the pattern from the end of %1.</source>
        <translation>% 从 %1 的末尾删除模式的最短匹配。</translation>
    </message>
    <message>
        <source>%% removes the longest match of the pattern from the end of %1.</source>
        <translation>%% 从 %1 的末尾删除模式的最长匹配。</translation>
    </message>
    <message>
        <source>/ replaces the first match of the pattern in %1.</source>
        <translation>/ 替换 %1 中模式的第一个匹配。</translation>
    </message>
    <message>
        <source>// replaces every match of the pattern in %1.</source>
        <translation>// 替换 %1 中模式的所有匹配。</translation>
    </message>
    <message>
        <source>/# replaces a match of the pattern at the start of %1.</source>
        <translation>/# 替换 %1 开头处的匹配。</translation>
    </message>
    <message>
        <source>/% replaces a match of the pattern at the end of %1.</source>
        <translation>/% 替换 %1 末尾处的匹配。</translation>
    </message>
    <message>
        <source>The pattern does not match, so the value of %1 is used whole.</source>
        <translation>模式不匹配，所以使用 %1 的完整值。</translation>
    </message>
    <message>
        <source>:offset:length takes a part of %1, counting from 0.</source>
        <translation>:offset:length 从 0 开始计数，取出 %1 的一部分。</translation>
    </message>
    <message>
        <source>The operator changes the case of letters in %1: the first if it is single, all if it is doubled.</source>
        <translation>该运算符改变 %1 中字母的大小写：单个只改第一个，两个则全部改变。</translation>
    </message>
    <message>
        <source>@%2 transforms the value of %1.</source>
        <translation>@%2 对 %1 的值进行变换。</translation>
    </message>
    <message>
        <source>This lists the variables whose names start with %1.</source>
        <translation>这会列出名称以 %1 开头的变量。</translation>
    </message>
    <message>
        <source>This lists the indices or keys of %1.</source>
        <translation>这会列出 %1 的下标或键。</translation>
    </message>
    <message>
        <source>This is no form of ${...} that the shell knows.</source>
        <translation>shell 不认识这种 ${...} 形式。</translation>
    </message>
    <message>
        <source>The operand is expanded in its turn.</source>
        <translation>操作数随后也被展开。</translation>
    </message>
    <message>
        <source>The pattern is expanded first; its quoted parts match literally.</source>
        <translation>先展开模式；其中加引号的部分按字面匹配。</translation>
    </message>
    <message>
        <source>The replacement is expanded first.</source>
        <translation>先展开替换文本。</translation>
    </message>
    <message>
        <source>The subscript picks the element.</source>
        <translation>下标用于选择元素。</translation>
    </message>
    <message>
        <source>The expression is expanded before it is worked out.</source>
        <translation>表达式先展开再计算。</translation>
    </message>
    <message>
        <source>The pattern matched %1.</source>
        <translation>模式匹配了 %1。</translation>
    </message>
    <message>
        <source>The commands ended with status %1, and their output is used as it is.</source>
        <translation>命令以状态 %1 结束，其输出原样使用。</translation>
    </message>
    <message>
        <source>The commands ended with status %1; newlines trimmed from the end of their output: %2.</source>
        <translation>命令以状态 %1 结束；从输出末尾去掉的换行符：%2。</translation>
    </message>
    <message>
        <source>The commands run alongside, on a pipe that %1 names.</source>
        <translation>命令在名为 %1 的管道上同时运行。</translation>
    </message>
    <message>
        <source>%1 comes to %2.</source>
        <translation>%1 等于 %2。</translation>
    </message>
    <message>
        <source>%1 gives %2.</source>
        <translation>%1 得到 %2。</translation>
    </message>
    <message>
        <source>%1 could not be worked out.</source>
        <translation>无法计算 %1。</translation>
    </message>
    <message>
        <source>The word is cut at %1, which IFS holds.</source>
        <translation>词在 IFS 所含的 %1 处被切开。</translation>
    </message>
    <message>
        <source>%1 gave nothing and is not quoted, so no word is left.</source>
        <translation>%1 为空且未加引号，所以没有留下词。</translation>
    </message>
    <message>
        <source>Names that match %1: %2.</source>
        <translation>匹配 %1 的名称：%2。</translation>
    </message>
    <message>
        <source>No file matches %1, so the pattern stays as it is.</source>
        <translation>没有文件匹配 %1，所以模式保持原样。</translation>
    </message>
    <message>
        <source>No file matches %1 and nullglob is on, so the word is removed.</source>
        <translation>没有文件匹配 %1 且 nullglob 已开启，所以该词被删除。</translation>
    </message>
    <message>
        <source>No file matches %1 and failglob is on, so the command fails.</source>
        <translation>没有文件匹配 %1 且 failglob 已开启，所以命令失败。</translation>
    </message>
    <message>
        <source>set -f is on, so %1 is not matched against files.</source>
        <translation>set -f 已开启，所以 %1 不与文件匹配。</translation>
    </message>
    <message>
        <source>The wildcards in %1 are quoted, so they stay literal.</source>
        <translation>%1 中的通配符加了引号，所以保持字面含义。</translation>
    </message>
    <message>
        <source>%1 is true.</source>
        <translation>%1 为真。</translation>
    </message>
    <message>
        <source>%1 is false.</source>
        <translation>%1 为假。</translation>
    </message>
    <message>
        <source>The pattern %1 matches.</source>
        <translation>模式 %1 匹配。</translation>
    </message>
    <message>
        <source>The pattern %1 does not match.</source>
        <translation>模式 %1 不匹配。</translation>
    </message>
    <message>
        <source>%1 is not known until the command runs.</source>
        <translation>%1 要到命令运行时才能知道。</translation>
    </message>
    <message>
        <source>%1 is an alias for %2.</source>
        <translation>%1 是 %2 的别名。</translation>
    </message>
    <message>
        <source>No alias applies to %1.</source>
        <translation>没有适用于 %1 的别名。</translation>
    </message>
    <message>
        <source>%1 is a keyword, which the parser recognises before any search.</source>
        <translation>%1 是关键字，解析器在查找之前就能识别。</translation>
    </message>
    <message>
        <source>%1 is not read as a keyword.</source>
        <translation>%1 不被当作关键字。</translation>
    </message>
    <message>
        <source>%1 is a special builtin, which in POSIX mode comes before functions.</source>
        <translation>%1 是特殊内建命令，在 POSIX 模式下优先于函数。</translation>
    </message>
    <message>
        <source>%1 is no special builtin.</source>
        <translation>%1 不是特殊内建命令。</translation>
    </message>
    <message>
        <source>%1 is a function, and runs in this shell.</source>
        <translation>%1 是函数，在当前 shell 中运行。</translation>
    </message>
    <message>
        <source>No function is named %1.</source>
        <translation>没有名为 %1 的函数。</translation>
    </message>
    <message>
        <source>%1 is built into the shell, so no program starts.</source>
        <translation>%1 是 shell 内建的，所以不启动程序。</translation>
    </message>
    <message>
        <source>No builtin is named %1.</source>
        <translation>没有名为 %1 的内建命令。</translation>
    </message>
    <message>
        <source>%1 has a slash, so it names the file itself and PATH is not searched.</source>
        <translation>%1 含有斜杠，直接指明了文件，所以不搜索 PATH。</translation>
    </message>
    <message>
        <source>The hash table remembers %1 from an earlier search.</source>
        <translation>哈希表记得先前查找到的 %1。</translation>
    </message>
    <message>
        <source>The hash table does not have %1.</source>
        <translation>哈希表中没有 %1。</translation>
    </message>
    <message>
        <source>%1, found on PATH.</source>
        <translation>%1，在 PATH 中找到。</translation>
    </message>
    <message>
        <source>There is no %1.</source>
        <translation>%1 不存在。</translation>
    </message>
    <message>
        <source>%1 exists but may not be executed.</source>
        <translation>%1 存在，但不允许执行。</translation>
    </message>
    <message>
        <source>%1 is passed over.</source>
        <translation>%1 被跳过。</translation>
    </message>
    <message>
        <source>Nothing was found, so command_not_found_handle runs.</source>
        <translation>什么也没找到，所以运行 command_not_found_handle。</translation>
    </message>
    <message>
        <source>There is no command_not_found_handle to fall back on.</source>
        <translation>没有可作后备的 command_not_found_handle。</translation>
    </message>
    <message>
        <source>%1 has no #! line and is no binary, so the shell runs it as a script.</source>
        <translation>%1 没有 #! 行，也不是二进制文件，所以 shell 把它当作脚本运行。</translation>
    </message>
    <message>
        <source>Its #! line hands it to %1.</source>
        <translation>它的 #! 行把它交给 %1。</translation>
    </message>
    <message>
        <source>Its #! line names %1, which does not exist.</source>
        <translation>它的 #! 行指向不存在的 %1。</translation>
    </message>
    <message>
        <source>The function %1 is hidden by it.</source>
        <translation>函数 %1 被它遮蔽。</translation>
    </message>
    <message>
        <source>The builtin %1 is hidden by it.</source>
        <translation>内建命令 %1 被它遮蔽。</translation>
    </message>
    <message>
        <source>The program %1 is hidden by it.</source>
        <translation>程序 %1 被它遮蔽。</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads from %2.</source>
        <translation>描述符 %1 现在从 %2 读取。</translation>
    </message>
    <message>
        <source>Descriptor %1 now writes to %2, which is created or emptied first.</source>
        <translation>描述符 %1 现在写入 %2，该文件先被创建或清空。</translation>
    </message>
    <message>
        <source>Descriptor %1 now adds to the end of %2.</source>
        <translation>描述符 %1 现在追加到 %2 的末尾。</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads and writes %2.</source>
        <translation>描述符 %1 现在读写 %2。</translation>
    </message>
    <message>
        <source>Descriptor %1 now leads where %2 leads at this moment: %3.</source>
        <translation>描述符 %1 现在指向 %2 此刻所指之处：%3。</translation>
    </message>
    <message>
        <source>Descriptor %1 is closed.</source>
        <translation>描述符 %1 已关闭。</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads the text given with the command.</source>
        <translation>描述符 %1 现在读取随命令给出的文本。</translation>
    </message>
    <message>
        <source>%1 failed: %2.</source>
        <translation>%1 失败：%2。</translation>
    </message>
    <message>
        <source>%1 ended with status %2.</source>
        <translation>%1 以状态 %2 结束。</translation>
    </message>
    <message>
        <source>The function %1 gives the status of return or of its last command: %2.</source>
        <translation>函数 %1 给出 return 或其最后一条命令的状态：%2。</translation>
    </message>
    <message>
        <source>With no command to run, the status is %1.</source>
        <translation>没有要运行的命令，状态为 %1。</translation>
    </message>
    <message>
        <source>The status is that of the last command that ran inside, or 0 if none did: %1.</source>
        <translation>状态来自其中最后运行的命令，若没有则为 0：%1。</translation>
    </message>
    <message>
        <source>A pipeline&apos;s status is that of its last stage; the stages gave %1.</source>
        <translation>管道的状态是最后一级的状态；各级的结果为 %1。</translation>
    </message>
    <message>
        <source>With pipefail the last stage that failed counts, here stage %1; the stages gave %2.</source>
        <translation>开启 pipefail 时以最后失败的一级为准，这里是第 %1 级；各级的结果为 %2。</translation>
    </message>
    <message>
        <source>[[ ]] gives 0 for true, 1 for false and 2 for an error: here %1.</source>
        <translation>[[ ]] 为真时给出 0，为假时给出 1，出错时给出 2：这里是 %1。</translation>
    </message>
    <message>
        <source>(( )) gives 1 when the result is zero, and 0 otherwise: here %1.</source>
        <translation>(( )) 在结果为零时给出 1，否则给出 0：这里是 %1。</translation>
    </message>
    <message>
        <source>Defining a function runs none of it; the status is %1.</source>
        <translation>定义函数不会运行其内容；状态为 %1。</translation>
    </message>
    <message>
        <source>With no command to run, the status is that of the last command substitution: %1.</source>
        <translation>没有要运行的命令，状态来自最后一次命令替换：%1。</translation>
    </message>
    <message>
        <source>! turns success into 1 and any failure into 0.</source>
        <translation>! 把成功变为 1，把任何失败变为 0。</translation>
    </message>
    <message>
        <source>It was ended by %1, and the status is 128 + %2.</source>
        <translation>它被 %1 结束，状态为 128 + %2。</translation>
    </message>
    <message>
        <source>It was stopped by %1 and is now a job; the status is 128 + %2.</source>
        <translation>它被 %1 停止并成为作业；状态为 128 + %2。</translation>
    </message>
    <message>
        <source>A redirection failed, so the command did not run.</source>
        <translation>重定向失败，所以命令没有运行。</translation>
    </message>
    <message>
        <source>An expansion failed, so the command did not run.</source>
        <translation>展开失败，所以命令没有运行。</translation>
    </message>
    <message>
        <source>127 means that the command was not found.</source>
        <translation>127 表示找不到命令。</translation>
    </message>
    <message>
        <source>The file was found but could not be run: %1.</source>
        <translation>找到了文件，但无法运行：%1。</translation>
    </message>
    <message>
        <source>The shell or subshell ended here, with status %1.</source>
        <translation>shell 或子 shell 在此结束，状态为 %1。</translation>
    </message>
    <message>
        <source>The line could not be parsed, so none of it ran.</source>
        <translation>该行无法解析，所以完全没有运行。</translation>
    </message>
    <message>
        <source>The process went away without reporting a status.</source>
        <translation>进程消失了，没有报告状态。</translation>
    </message>
    <message>
        <source>The program takes over the process of the shell, so its status goes straight to whoever started that.</source>
        <translation>程序接管了 shell 的进程，其状态直接交给启动该 shell 的一方。</translation>
    </message>
    <message>
        <source>set -e is on and nothing tests this failure, so the shell exits.</source>
        <translation>set -e 已开启且没有任何东西测试这次失败，所以 shell 退出。</translation>
    </message>
    <message>
        <source>set -e does not act inside the condition of if, while or until.</source>
        <translation>set -e 在 if、while 或 until 的条件中不起作用。</translation>
    </message>
    <message>
        <source>set -e does not act on the left of &amp;&amp; or ||.</source>
        <translation>set -e 在 &amp;&amp; 或 || 的左侧不起作用。</translation>
    </message>
    <message>
        <source>set -e does not act under !.</source>
        <translation>set -e 在 ! 之下不起作用。</translation>
    </message>
    <message>
        <source>set -e is switched off inside $(...) unless inherit_errexit is on.</source>
        <translation>除非开启 inherit_errexit，$(...) 中的 set -e 是关闭的。</translation>
    </message>
    <message>
        <source>Subshells and commands get the default action.</source>
        <translation>子 shell 和命令采用默认动作。</translation>
    </message>
    <message>
        <source>Subshells and commands ignore it too.</source>
        <translation>子 shell 和命令也会忽略它。</translation>
    </message>
    <message>
        <source>It was ignored when the shell started, so a script cannot trap it, and subshells and commands ignore it too.</source>
        <translation>shell 启动时它已被忽略，所以脚本无法捕获它，子 shell 和命令也会忽略它。</translation>
    </message>
    <message>
        <source>The trap is this shell&apos;s alone: subshells and commands get the default action.</source>
        <translation>该陷阱只属于此 shell：子 shell 和命令采用默认动作。</translation>
    </message>
    <message>
        <source>Functions and subshells inherit the trap, because %1 is on.</source>
        <translation>由于 %1 已开启，函数和子 shell 会继承该陷阱。</translation>
    </message>
    <message>
        <source>Functions and subshells do not inherit the trap unless %1 is on.</source>
        <translation>除非开启 %1，函数和子 shell 不会继承该陷阱。</translation>
    </message>
    <message>
        <source>%1 is not quoted, so one value became %2 words.</source>
        <translation>%1 未加引号，所以一个值变成了 %2 个词。</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot;.</source>
        <translation>请写成 &quot;%1&quot;。</translation>
    </message>
    <message>
        <source>%1 is not quoted, so the %2 in its value was replaced by file names.</source>
        <translation>%1 未加引号，所以其值中的 %2 被替换成了文件名。</translation>
    </message>
    <message>
        <source>%1 is empty and not quoted, so the test got one word fewer.</source>
        <translation>%1 为空且未加引号，所以测试少了一个词。</translation>
    </message>
    <message>
        <source>No file matches %1, so the pattern itself was passed on.</source>
        <translation>没有文件匹配 %1，所以传递的是模式本身。</translation>
    </message>
    <message>
        <source>Quote it if you mean the text; use shopt -s nullglob if no match should give no word.</source>
        <translation>若指的是文本，请加引号；若希望无匹配时不产生词，请用 shopt -s nullglob。</translation>
    </message>
    <message>
        <source>%1 was assigned in a stage of a pipeline, which is a subshell, so that value is gone here.</source>
        <translation>%1 是在管道的某一级（子 shell）中赋值的，所以该值在这里已不存在。</translation>
    </message>
    <message>
        <source>Feed the command with &lt; &lt;(...) or &lt;&lt;&lt; instead of a pipe.</source>
        <translation>请用 &lt; &lt;(...) 或 &lt;&lt;&lt; 代替管道提供输入。</translation>
    </message>
    <message>
        <source>%1 was assigned in a subshell, so that value is gone here.</source>
        <translation>%1 是在子 shell 中赋值的，所以该值在这里已不存在。</translation>
    </message>
    <message>
        <source>Assign it in this shell, grouping with { ...; }, or print the value and capture it.</source>
        <translation>请用 { ...; } 组合并在当前 shell 中赋值，或输出该值再捕获它。</translation>
    </message>
    <message>
        <source>The substitution failed with status %2, but %1 hid that behind its own 0.</source>
        <translation>替换以状态 %2 失败，但 %1 用自己的 0 掩盖了它。</translation>
    </message>
    <message>
        <source>Use two commands: %1 %2, and %2=$(...).</source>
        <translation>请分成两条命令：%1 %2 和 %2=$(...)。</translation>
    </message>
    <message>
        <source>%1 failed and this command still ran: set -e is off in everything that a tested command runs.</source>
        <translation>%1 失败了，此命令却仍然运行：在被测试的命令内部，set -e 都不起作用。</translation>
    </message>
    <message>
        <source>%1 failed and this command still ran: set -e is off inside $(...).</source>
        <translation>%1 失败了，此命令却仍然运行：$(...) 中的 set -e 是关闭的。</translation>
    </message>
    <message>
        <source>Add || return or || exit to the command that may fail.</source>
        <translation>请在可能失败的命令后加上 || return 或 || exit。</translation>
    </message>
    <message>
        <source>Use shopt -s inherit_errexit.</source>
        <translation>请使用 shopt -s inherit_errexit。</translation>
    </message>
    <message>
        <source>&gt; emptied %1 before the command could read it.</source>
        <translation>命令读取之前，&gt; 已清空了 %1。</translation>
    </message>
    <message>
        <source>Write to another file, then move that over %1.</source>
        <translation>请先写入另一个文件，再用它覆盖 %1。</translation>
    </message>
    <message>
        <source>Braces expand before variables do, so %1 stayed one word.</source>
        <translation>花括号先于变量展开，所以 %1 仍是一个词。</translation>
    </message>
    <message>
        <source>Write for ((i = %1; i &lt;= %2; i++)), or use seq.</source>
        <translation>请写成 for ((i = %1; i &lt;= %2; i++))，或使用 seq。</translation>
    </message>
    <message>
        <source>%1 starts with a zero, so arithmetic reads it as octal.</source>
        <translation>%1 以零开头，所以算术运算把它读作八进制。</translation>
    </message>
    <message>
        <source>Write 10#%1 to read it as decimal.</source>
        <translation>写成 10#%1 即可按十进制读取。</translation>
    </message>
    <message>
        <source>%1 ends in a carriage return, which is part of the word: it comes from Windows line ends.</source>
        <translation>%1 以回车符结尾，它是词的一部分：这来自 Windows 换行符。</translation>
    </message>
    <message>
        <source>Convert the file with dos2unix, or strip it with ${name%$&apos;\r&apos;}.</source>
        <translation>请用 dos2unix 转换文件，或用 ${name%$&apos;\r&apos;} 去掉它。</translation>
    </message>
</context>
<context>
    <name>StageLooks</name>
    <message>
        <source>Typed</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>别名</translation>
    </message>
    <message>
        <source>Brace</source>
        <translation>花括号</translation>
    </message>
    <message>
        <source>Tilde</source>
        <translation>波浪号</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>算术</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>进程</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>其余</translation>
    </message>
    <message>
        <source>Splitting</source>
        <translation>分词</translation>
    </message>
    <message>
        <source>Pathname</source>
        <translation>路径名</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>引号</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>赋值</translation>
    </message>
    <message>
        <source>Array elements</source>
        <translation>数组元素</translation>
    </message>
    <message>
        <source>Redirected to</source>
        <translation>重定向到</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>输入</translation>
    </message>
    <message>
        <source>Items of the list</source>
        <translation>列表项</translation>
    </message>
    <message>
        <source>Word to match</source>
        <translation>要匹配的词</translation>
    </message>
    <message>
        <source>Patterns tried</source>
        <translation>尝试过的模式</translation>
    </message>
    <message>
        <source>Operands</source>
        <translation>操作数</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>表达式</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>值</translation>
    </message>
</context>
<context>
    <name>StatusPage</name>
    <message>
        <source>See where an exit status came from</source>
        <translation>查看退出状态的来源</translation>
    </message>
    <message>
        <source>Every command ends with a number, 0 for success. This panel traces that number, and says what set -e made of it.</source>
        <translation>每条命令都以一个数字结束，0 表示成功。此面板追溯该数字，并说明 set -e 如何处理它。</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>自 %1 起</translation>
    </message>
    <message>
        <source>After %1, in process %2</source>
        <translation>用时 %1，进程 %2</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>原因</translation>
    </message>
    <message>
        <source>Each stage of the pipeline</source>
        <translation>管道的各级</translation>
    </message>
    <message>
        <source>this one counts</source>
        <translation>以此为准</translation>
    </message>
    <message>
        <source>%1 gave %2</source>
        <translation>%1 给出 %2</translation>
    </message>
    <message>
        <source>The last command recorded inside it</source>
        <translation>其中最后记录的命令</translation>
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
        <translation>西里尔 (Windows-1251)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GBK)</source>
        <translation>简体中文 (GBK)</translation>
    </message>
    <message>
        <source>Japanese (Shift-JIS)</source>
        <translation>日文 (Shift-JIS)</translation>
    </message>
    <message>
        <source>Japanese (EUC-JP)</source>
        <translation>日文 (EUC-JP)</translation>
    </message>
    <message>
        <source>Cyrillic (KOI8-R)</source>
        <translation>西里尔 (KOI8-R)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>中欧 (Windows-1250)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>繁体中文 (Big5)</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>韩文 (EUC-KR)</translation>
    </message>
    <message>
        <source>UTF-8, other bytes as numbers</source>
        <translation>UTF-8，其他字节显示为数字</translation>
    </message>
</context>
<context>
    <name>Units</name>
    <message>
        <source>&lt;1 ms</source>
        <translation>&lt;1 毫秒</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 毫秒</translation>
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
        <translation>%1 小时 %2 分</translation>
    </message>
</context>
<context>
    <name>VersionedFile</name>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>%1 is not valid UTF-8.</source>
        <translation>%1 不是有效的 UTF-8。</translation>
    </message>
    <message>
        <source>%1 is damaged (%2).</source>
        <translation>%1 已损坏（%2）。</translation>
    </message>
    <message>
        <source>%1 is damaged (it has no version).</source>
        <translation>%1 已损坏（没有版本号）。</translation>
    </message>
    <message>
        <source>%1 was written by a newer Nacre.</source>
        <translation>%1 由更新版本的 Nacre 写入。</translation>
    </message>
    <message>
        <source>It was left as it is.</source>
        <translation>已保持原样。</translation>
    </message>
    <message>
        <source>It was kept as %1.</source>
        <translation>已另存为 %1。</translation>
    </message>
    <message>
        <source>%1 was not saved, because the existing file could not be used.</source>
        <translation>现有文件无法使用，因此未保存 %1。</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2.</source>
        <translation>无法保存 %1：%2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ActionRegistry</name>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>View</source>
        <translation>查看</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>终端</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>调试</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>学习</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>帮助</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointDialog</name>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Only if</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>On hit</source>
        <translation>命中次数</translation>
    </message>
    <message>
        <source>5, &gt;5, or %5 for every fifth</source>
        <translation>5、&gt;5，或 %5 表示每第五次</translation>
    </message>
    <message>
        <source>Log instead</source>
        <translation>改为记录日志</translation>
    </message>
    <message>
        <source>now at $file</source>
        <translation>当前为 $file</translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation>添加断点</translation>
    </message>
    <message>
        <source>Edit Breakpoint</source>
        <translation>编辑断点</translation>
    </message>
    <message>
        <source>Line %1 is reached</source>
        <translation>到达第 %1 行</translation>
    </message>
    <message>
        <source>Pause when</source>
        <translation>暂停时机</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>函数</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>信号</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>INT, or empty for any</source>
        <translation>INT，留空表示任意</translation>
    </message>
    <message>
        <source>Name the function.</source>
        <translation>请指定函数。</translation>
    </message>
    <message>
        <source>Name the variable, without a dollar sign.</source>
        <translation>请指定变量，不带美元符号。</translation>
    </message>
    <message>
        <source>Write the hit as a number, alone or after one of &gt; &gt;= &lt; &lt;= %.</source>
        <translation>命中次数应为数字，可单独写，或写在 &gt; &gt;= &lt; &lt;= % 之一的后面。</translation>
    </message>
    <message>
        <source>The condition is a command, or the inside of [[ ]] or (( )).</source>
        <translation>条件是一条命令，或 [[ ]]、(( )) 中的内容。</translation>
    </message>
    <message>
        <source>The message is expanded and written to the console, and the script goes on.</source>
        <translation>消息展开后写入控制台，脚本继续运行。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointEditor</name>
    <message>
        <source>Edit Breakpoint…</source>
        <translation>编辑断点…</translation>
    </message>
    <message>
        <source>Disable Breakpoint</source>
        <translation>禁用断点</translation>
    </message>
    <message>
        <source>Enable Breakpoint</source>
        <translation>启用断点</translation>
    </message>
    <message>
        <source>Remove Breakpoint</source>
        <translation>删除断点</translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation>添加断点</translation>
    </message>
    <message>
        <source>Add Condition or Log Message…</source>
        <translation>添加条件或日志消息…</translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation>断点</translation>
    </message>
    <message>
        <source>Disabled breakpoint</source>
        <translation>已禁用的断点</translation>
    </message>
    <message>
        <source>It pauses on line %1, which has the command.</source>
        <translation>它会暂停在含有命令的第 %1 行。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointsView</name>
    <message>
        <source>Breakpoints</source>
        <translation>断点</translation>
    </message>
    <message>
        <source>Click beside a line number to pause there. The + button adds breakpoints on functions, variables, failures and signals.</source>
        <translation>点击行号旁边即可在该处暂停。+ 按钮可为函数、变量、失败和信号添加断点。</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>hits: %1</source>
        <translation>命中：%1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CallStackView</name>
    <message>
        <source>Call stack</source>
        <translation>调用栈</translation>
    </message>
    <message>
        <source>Shown while the script is paused.</source>
        <translation>脚本暂停时显示。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CodeView</name>
    <message>
        <source>Script text</source>
        <translation>脚本文本</translation>
    </message>
    <message>
        <source>Tab indents. F6 moves the focus on.</source>
        <translation>Tab 用于缩进。F6 移动焦点。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandHeader</name>
    <message>
        <source>The selected command</source>
        <translation>所选命令</translation>
    </message>
    <message>
        <source>Where and when it ran</source>
        <translation>运行的位置和时间</translation>
    </message>
    <message>
        <source>More for this command</source>
        <translation>此命令的更多操作</translation>
    </message>
    <message>
        <source>Status %1</source>
        <translation>状态 %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandList</name>
    <message>
        <source>Search commands</source>
        <translation>搜索命令</translation>
    </message>
    <message>
        <source>Show only failures</source>
        <translation>仅显示失败</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>命令</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>%1 commands came too fast to record.</source>
        <translation>%1 条命令太快，未能记录。</translation>
    </message>
    <message>
        <source>The oldest %1 were let go.</source>
        <translation>最早的 %1 条已丢弃。</translation>
    </message>
    <message>
        <source>Some were not recorded while the panels were hidden.</source>
        <translation>面板隐藏期间有些命令未被记录。</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>没有匹配项</translation>
    </message>
    <message>
        <source>No recorded command contains this text.</source>
        <translation>已记录的命令都不含此文本。</translation>
    </message>
    <message>
        <source>No failures</source>
        <translation>没有失败</translation>
    </message>
    <message>
        <source>None of the recorded commands has failed.</source>
        <translation>已记录的命令都没有失败。</translation>
    </message>
    <message>
        <source>No commands yet</source>
        <translation>还没有命令</translation>
    </message>
    <message>
        <source>What you run appears here, along with all that runs inside it.</source>
        <translation>你运行的命令及其内部运行的一切都会显示在这里。</translation>
    </message>
    <message>
        <source>%1 left out</source>
        <translation>省略 %1 条</translation>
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
%3 启动于 %4</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandPalette</name>
    <message>
        <source>Type the name of an action</source>
        <translation>输入操作名称</translation>
    </message>
    <message>
        <source>No action has that name.</source>
        <translation>没有此名称的操作。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ConsoleView</name>
    <message>
        <source>Console output</source>
        <translation>控制台输出</translation>
    </message>
    <message>
        <source>Command for the paused shell</source>
        <translation>发给已暂停 shell 的命令</translation>
    </message>
    <message>
        <source>Run a command in the paused shell</source>
        <translation>在已暂停的 shell 中运行命令</translation>
    </message>
    <message>
        <source>Commands need a paused shell</source>
        <translation>需要已暂停的 shell 才能运行命令</translation>
    </message>
    <message>
        <source>A replay cannot run commands.</source>
        <translation>回放时不能运行命令。</translation>
    </message>
    <message>
        <source>No shell is paused.</source>
        <translation>没有已暂停的 shell。</translation>
    </message>
    <message>
        <source>status %1</source>
        <translation>状态 %1</translation>
    </message>
    <message>
        <source>Earlier messages left out: %1</source>
        <translation>省略的较早消息：%1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Course</name>
    <message>
        <source>Continue the Course</source>
        <translation>继续课程</translation>
    </message>
    <message>
        <source>Go to the Lesson</source>
        <translation>转到课程</translation>
    </message>
    <message>
        <source>The lesson&apos;s files could not be written: %1</source>
        <translation>无法写入课程文件：%1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugActions</name>
    <message>
        <source>Debug</source>
        <translation>调试</translation>
    </message>
    <message>
        <source>Start Paused</source>
        <translation>启动并暂停</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重新启动</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Run Settings…</source>
        <translation>运行设置…</translation>
    </message>
    <message>
        <source>Step Over</source>
        <translation>单步跳过</translation>
    </message>
    <message>
        <source>Step Into</source>
        <translation>单步进入</translation>
    </message>
    <message>
        <source>Step Out</source>
        <translation>单步跳出</translation>
    </message>
    <message>
        <source>Step Through Expansion</source>
        <translation>单步查看展开</translation>
    </message>
    <message>
        <source>Skip Command</source>
        <translation>跳过命令</translation>
    </message>
    <message>
        <source>Run to Cursor</source>
        <translation>运行到光标处</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>单步后退</translation>
    </message>
    <message>
        <source>Step Back Into</source>
        <translation>后退并进入</translation>
    </message>
    <message>
        <source>Continue Backwards</source>
        <translation>反向继续</translation>
    </message>
    <message>
        <source>Go to Last Assignment</source>
        <translation>转到上次赋值</translation>
    </message>
    <message>
        <source>Return to the Present</source>
        <translation>返回当前</translation>
    </message>
    <message>
        <source>Toggle Breakpoint</source>
        <translation>切换断点</translation>
    </message>
    <message>
        <source>Condition or Log Message…</source>
        <translation>条件或日志消息…</translation>
    </message>
    <message>
        <source>Add Breakpoint…</source>
        <translation>添加断点…</translation>
    </message>
    <message>
        <source>Show Value</source>
        <translation>显示值</translation>
    </message>
    <message>
        <source>Add Watch</source>
        <translation>添加监视</translation>
    </message>
    <message>
        <source>Console of the Paused Shell</source>
        <translation>已暂停 shell 的控制台</translation>
    </message>
    <message>
        <source>Show Line Counts and Times</source>
        <translation>显示各行的次数和用时</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugSession</name>
    <message>
        <source>Its terminal was closed.</source>
        <translation>它的终端已关闭。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugSidebar</name>
    <message>
        <source>Debugger</source>
        <translation>调试器</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>进程</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>调用栈</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>按名称筛选</translation>
    </message>
    <message>
        <source>Reveal values that look like secrets</source>
        <translation>显示疑似机密的值</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>Breakpoints and console</source>
        <translation>断点和控制台</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>断点</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>控制台</translation>
    </message>
    <message>
        <source>Add a breakpoint</source>
        <translation>添加断点</translation>
    </message>
    <message>
        <source>Remove all breakpoints</source>
        <translation>删除所有断点</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugTree</name>
    <message>
        <source>changed</source>
        <translation>已改变</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Debugger</name>
    <message>
        <source>The recording has no earlier assignment to %1.</source>
        <translation>记录中没有对 %1 更早的赋值。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorActions</name>
    <message>
        <source>Save Script</source>
        <translation>保存脚本</translation>
    </message>
    <message>
        <source>Save Script As…</source>
        <translation>脚本另存为…</translation>
    </message>
    <message>
        <source>Close Script</source>
        <translation>关闭脚本</translation>
    </message>
    <message>
        <source>Next Script</source>
        <translation>下一个脚本</translation>
    </message>
    <message>
        <source>Previous Script</source>
        <translation>上一个脚本</translation>
    </message>
    <message>
        <source>Find in Script…</source>
        <translation>在脚本中查找…</translation>
    </message>
    <message>
        <source>Replace in Script…</source>
        <translation>在脚本中替换…</translation>
    </message>
    <message>
        <source>Next Match in Script</source>
        <translation>脚本中的下一个匹配</translation>
    </message>
    <message>
        <source>Previous Match in Script</source>
        <translation>脚本中的上一个匹配</translation>
    </message>
    <message>
        <source>Go to Line…</source>
        <translation>转到行…</translation>
    </message>
    <message>
        <source>Go to Function…</source>
        <translation>转到函数…</translation>
    </message>
    <message>
        <source>List Problems…</source>
        <translation>列出问题…</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>下一个问题</translation>
    </message>
    <message>
        <source>Fix Problem</source>
        <translation>修复问题</translation>
    </message>
    <message>
        <source>Toggle Comment</source>
        <translation>切换注释</translation>
    </message>
    <message>
        <source>Indent Lines</source>
        <translation>增加缩进</translation>
    </message>
    <message>
        <source>Unindent Lines</source>
        <translation>减少缩进</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorArea</name>
    <message>
        <source>Switch Between Editor and Terminal</source>
        <translation>在编辑器和终端之间切换</translation>
    </message>
    <message>
        <source>Switch Between Editor and Debugger</source>
        <translation>在编辑器和调试器之间切换</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>编辑器</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 不存在。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorPage</name>
    <message>
        <source>Save Script</source>
        <translation>保存脚本</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>编码</translation>
    </message>
    <message>
        <source>This file is not UTF-8, and does not say what it is. Which encoding reads right?</source>
        <translation>此文件不是 UTF-8，也未标明编码。哪种编码显示正确？</translation>
    </message>
    <message>
        <source>Use This</source>
        <translation>使用此编码</translation>
    </message>
    <message>
        <source>Another program has changed this file, and you have unsaved edits.</source>
        <translation>其他程序已修改此文件，而你有未保存的编辑。</translation>
    </message>
    <message>
        <source>Load Theirs</source>
        <translation>载入外部版本</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>保留我的版本</translation>
    </message>
    <message>
        <source>This file was deleted, moved or made unreadable.</source>
        <translation>此文件已被删除、移动或无法读取。</translation>
    </message>
    <message>
        <source>Save Again</source>
        <translation>再次保存</translation>
    </message>
    <message>
        <source>This unsaved text was recovered from a window that did not close properly.</source>
        <translation>这段未保存的文本是从未正常关闭的窗口中恢复的。</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Load the Saved File</source>
        <translation>载入已保存的文件</translation>
    </message>
    <message>
        <source>Line number</source>
        <translation>行号</translation>
    </message>
    <message>
        <source>Type a number from 1 to %1.</source>
        <translation>请输入 1 到 %1 之间的数字。</translation>
    </message>
    <message>
        <source>Function name</source>
        <translation>函数名</translation>
    </message>
    <message>
        <source>This script defines no functions.</source>
        <translation>此脚本未定义函数。</translation>
    </message>
    <message>
        <source>Filter problems</source>
        <translation>筛选问题</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>未发现问题。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorTabs</name>
    <message>
        <source>Open scripts</source>
        <translation>打开的脚本</translation>
    </message>
    <message>
        <source>Close script</source>
        <translation>关闭脚本</translation>
    </message>
    <message>
        <source>%1, unsaved</source>
        <translation>%1，未保存</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>未保存的更改</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>保存对 %1 的更改吗？</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EngineLink</name>
    <message>
        <source>The shell is not running.</source>
        <translation>shell 未在运行。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EnvironmentPanel</name>
    <message>
        <source>Filter by name or value</source>
        <translation>按名称或值筛选</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>The chosen entry</source>
        <translation>所选条目</translation>
    </message>
    <message>
        <source>Add a variable</source>
        <translation>添加变量</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>没有匹配项</translation>
    </message>
    <message>
        <source>No variables yet</source>
        <translation>还没有变量</translation>
    </message>
    <message>
        <source>No name or value contains this text.</source>
        <translation>没有名称或值含有此文本。</translation>
    </message>
    <message>
        <source>The shell reports its variables at each prompt, and when it is paused.</source>
        <translation>shell 在每次显示提示符和暂停时报告其变量。</translation>
    </message>
    <message>
        <source>the prompt</source>
        <translation>提示符</translation>
    </message>
    <message>
        <source>Defined at %1.</source>
        <translation>定义于%1。</translation>
    </message>
    <message>
        <source>Last assigned at %1.</source>
        <translation>上次赋值于%1。</translation>
    </message>
    <message>
        <source>Only the start of its %1 is here.</source>
        <translation>这里只有 %1 的开头部分。</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Turn on</source>
        <translation>开启</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>编辑</translation>
    </message>
    <message>
        <source>Unexport</source>
        <translation>取消导出</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Unset</source>
        <translation>取消设置</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>显示</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Show command</source>
        <translation>显示命令</translation>
    </message>
    <message>
        <source>NAME=value, then Enter</source>
        <translation>输入 NAME=value 后按 Enter</translation>
    </message>
    <message>
        <source>A new value for %1, then Enter</source>
        <translation>输入 %1 的新值后按 Enter</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionPanel</name>
    <message>
        <source>Expansion</source>
        <translation>展开</translation>
    </message>
    <message>
        <source>Rule of this step</source>
        <translation>此步骤的规则</translation>
    </message>
    <message>
        <source>See what the shell makes of your words</source>
        <translation>查看 shell 如何处理你的词</translation>
    </message>
    <message>
        <source>Run a command, and each of its words is shown here on its way through the stages of expansion. Try this one:</source>
        <translation>运行一条命令，它的每个词经过各展开阶段的过程都会显示在这里。试试这条：</translation>
    </message>
    <message>
        <source>Commands inside it</source>
        <translation>其中的命令</translation>
    </message>
    <message>
        <source>No words to expand</source>
        <translation>没有要展开的词</translation>
    </message>
    <message>
        <source>This command has not expanded any word yet.</source>
        <translation>此命令尚未展开任何词。</translation>
    </message>
    <message>
        <source>This command has no words of its own, and ran no other command.</source>
        <translation>此命令没有自己的词，也没有运行其他命令。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionStrip</name>
    <message>
        <source>The command&apos;s expansion</source>
        <translation>命令的展开</translation>
    </message>
    <message>
        <source>Next Stage</source>
        <translation>下一阶段</translation>
    </message>
    <message>
        <source>Run It</source>
        <translation>运行</translation>
    </message>
    <message>
        <source>Skip It</source>
        <translation>跳过</translation>
    </message>
    <message>
        <source>no words are left</source>
        <translation>没有剩下的词</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>另有 %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionView</name>
    <message>
        <source>%1 more</source>
        <translation>另有 %1</translation>
    </message>
    <message>
        <source>Inside each expansion</source>
        <translation>各展开的内部</translation>
    </message>
    <message>
        <source>%1 more are not listed.</source>
        <translation>另有 %1 项未列出。</translation>
    </message>
    <message>
        <source>Close %1</source>
        <translation>折叠 %1</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>打开 %1</translation>
    </message>
    <message>
        <source>%1 more steps were not recorded.</source>
        <translation>另有 %1 步未记录。</translation>
    </message>
    <message>
        <source>Would run</source>
        <translation>将运行</translation>
    </message>
    <message>
        <source>Ran</source>
        <translation>已运行</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Would look for</source>
        <translation>将查找</translation>
    </message>
    <message>
        <source>Tried to run</source>
        <translation>尝试运行</translation>
    </message>
    <message>
        <source>with 1 argument</source>
        <translation>带 1 个参数</translation>
    </message>
    <message>
        <source>with %1 arguments</source>
        <translation>带 %1 个参数</translation>
    </message>
    <message>
        <source>with words that are not all known yet</source>
        <translation>其中有些词尚不确定</translation>
    </message>
    <message>
        <source>No word is left.</source>
        <translation>没有剩下任何词。</translation>
    </message>
    <message>
        <source>There was nothing to expand: the words are used as typed.</source>
        <translation>没有需要展开的内容：各词按输入原样使用。</translation>
    </message>
    <message>
        <source>Stages that changed nothing: %1</source>
        <translation>未产生变化的阶段：%1</translation>
    </message>
    <message>
        <source>Look inside</source>
        <translation>查看内部</translation>
    </message>
</context>
<context>
    <name>nacre::ui::FindBar</name>
    <message>
        <source>Match case</source>
        <translation>区分大小写</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>全词匹配</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>正则表达式</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>替换为</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>上一个匹配</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>下一个匹配</translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation>关闭搜索</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>全部替换</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>没有匹配</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>匹配：%1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 / %2</translation>
    </message>
    <message>
        <source>Replaced: %1</source>
        <translation>已替换：%1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Gutter</name>
    <message>
        <source>Line numbers and breakpoints</source>
        <translation>行号和断点</translation>
    </message>
    <message>
        <source>Runs: %1. Time on this line, without the functions it called: %2.</source>
        <translation>运行次数：%1。此行用时（不含所调用的函数）：%2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Inspector</name>
    <message>
        <source>What the panels show</source>
        <translation>面板显示的内容</translation>
    </message>
    <message>
        <source>Why the panels are idle</source>
        <translation>面板闲置的原因</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>消息</translation>
    </message>
    <message>
        <source>Commands and panels</source>
        <translation>命令和面板</translation>
    </message>
    <message>
        <source>Go to Command List</source>
        <translation>转到命令列表</translation>
    </message>
    <message>
        <source>Search Commands</source>
        <translation>搜索命令</translation>
    </message>
    <message>
        <source>Previous Panel</source>
        <translation>上一个面板</translation>
    </message>
    <message>
        <source>Next Panel</source>
        <translation>下一个面板</translation>
    </message>
    <message>
        <source>%1 Panel</source>
        <translation>%1面板</translation>
    </message>
    <message>
        <source>Saved trace: %1</source>
        <translation>已保存的跟踪记录：%1</translation>
    </message>
    <message>
        <source>Damaged lines that were skipped: %1 (%2)</source>
        <translation>已跳过的损坏行：%1（%2）</translation>
    </message>
    <message>
        <source>This shell has ended. What it ran is still here.</source>
        <translation>此 shell 已结束。它运行过的内容仍在这里。</translation>
    </message>
    <message>
        <source>%1 has the terminal. The panels see only Nacre&apos;s own shell, so they are idle until it ends.</source>
        <translation>%1 正占用终端。面板只能看到 Nacre 自己的 shell，所以在它结束前处于闲置状态。</translation>
    </message>
    <message>
        <source>Close the trace</source>
        <translation>关闭跟踪记录</translation>
    </message>
    <message>
        <source>The panels are idle</source>
        <translation>面板处于闲置状态</translation>
    </message>
    <message>
        <source>There is no terminal to watch.</source>
        <translation>没有可观察的终端。</translation>
    </message>
    <message>
        <source>This terminal runs %1. Only Nacre&apos;s own shell reports what it does with each command.</source>
        <translation>此终端运行的是 %1。只有 Nacre 自己的 shell 会报告它对每条命令的处理。</translation>
    </message>
    <message>
        <source>The shell is busy. Try again at its prompt.</source>
        <translation>shell 正忙。请在出现提示符后重试。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::JobsPanel</name>
    <message>
        <source>Jobs</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>No jobs</source>
        <translation>没有作业</translation>
    </message>
    <message>
        <source>A command becomes a job while it runs, when Ctrl+Z stops it, or when &amp; puts it in the background. Try this one:</source>
        <translation>命令在运行时、被 Ctrl+Z 停止时或被 &amp; 放入后台时就成为作业。试试这条：</translation>
    </message>
    <message>
        <source>The shell, process %1, has the terminal.</source>
        <translation>shell（进程 %1）正占用终端。</translation>
    </message>
    <message>
        <source>%1 more jobs are not listed.</source>
        <translation>另有 %1 个作业未列出。</translation>
    </message>
    <message>
        <source>Process group %1</source>
        <translation>进程组 %1</translation>
    </message>
    <message>
        <source>has the terminal</source>
        <translation>占用终端</translation>
    </message>
    <message>
        <source>the current job</source>
        <translation>当前作业</translation>
    </message>
    <message>
        <source>the previous job</source>
        <translation>上一个作业</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>进程</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>CPU</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>内存</translation>
    </message>
    <message>
        <source>%1 more processes are not listed.</source>
        <translation>另有 %1 个进程未列出。</translation>
    </message>
    <message>
        <source>ended with %1</source>
        <translation>以 %1 结束</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1
Process group %2. Click to send a signal.</source>
        <translation>%1
进程组 %2。点击可发送信号。</translation>
    </message>
    <message>
        <source>Foreground</source>
        <translation>前台</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>后台</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Signal…</source>
        <translation>信号…</translation>
    </message>
    <message>
        <source>Disown</source>
        <translation>移出作业表</translation>
    </message>
    <message>
        <source>Ask it to end</source>
        <translation>请求结束</translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation>中断</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>挂断</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>User signal 1</source>
        <translation>用户信号 1</translation>
    </message>
    <message>
        <source>User signal 2</source>
        <translation>用户信号 2</translation>
    </message>
    <message>
        <source>Kill</source>
        <translation>强制结束</translation>
    </message>
</context>
<context>
    <name>nacre::ui::LessonCard</name>
    <message>
        <source>Lesson</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>任务</translation>
    </message>
    <message>
        <source>Question %1 of %2</source>
        <translation>第 %1 题，共 %2 题</translation>
    </message>
    <message>
        <source>What will this print? Your choice runs it.</source>
        <translation>它会输出什么？选择后即运行。</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>没有输出</translation>
    </message>
    <message>
        <source>The shell is busy. Try again at its prompt.</source>
        <translation>shell 正忙。请在出现提示符后重试。</translation>
    </message>
    <message>
        <source>It printed something else than usual, since this shell has been changed.</source>
        <translation>由于此 shell 已被改动，输出与通常不同。</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>正确。</translation>
    </message>
    <message>
        <source>Not quite: see what it printed below.</source>
        <translation>不太对：请看下面的输出。</translation>
    </message>
    <message>
        <source>The %1 panel shows what happened.</source>
        <translation>%1面板显示了发生的情况。</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>继续</translation>
    </message>
    <message>
        <source>Done. The shell did just that.</source>
        <translation>完成。shell 正是这样做的。</translation>
    </message>
    <message>
        <source>Type in the terminal below. Any command that has this effect counts.</source>
        <translation>请在下方终端中输入。任何能达到此效果的命令都算。</translation>
    </message>
    <message>
        <source>Next Lesson</source>
        <translation>下一课</translation>
    </message>
    <message>
        <source>Show a Solution</source>
        <translation>显示一种解法</translation>
    </message>
</context>
<context>
    <name>nacre::ui::MainWindow</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>New Window</source>
        <translation>新建窗口</translation>
    </message>
    <message>
        <source>New Script</source>
        <translation>新建脚本</translation>
    </message>
    <message>
        <source>Open Script…</source>
        <translation>打开脚本…</translation>
    </message>
    <message>
        <source>Open Script</source>
        <translation>打开脚本</translation>
    </message>
    <message>
        <source>Open Trace…</source>
        <translation>打开跟踪记录…</translation>
    </message>
    <message>
        <source>Open Trace</source>
        <translation>打开跟踪记录</translation>
    </message>
    <message>
        <source>Traces (*.jsonl)</source>
        <translation>跟踪记录 (*.jsonl)</translation>
    </message>
    <message>
        <source>Close Window</source>
        <translation>关闭窗口</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>设置…</translation>
    </message>
    <message>
        <source>Command Palette…</source>
        <translation>命令面板…</translation>
    </message>
    <message>
        <source>Show Panels</source>
        <translation>显示面板</translation>
    </message>
    <message>
        <source>Show Menu Bar</source>
        <translation>显示菜单栏</translation>
    </message>
    <message>
        <source>Full Screen</source>
        <translation>全屏</translation>
    </message>
    <message>
        <source>Light Colours</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark Colours</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Colours of the System</source>
        <translation>系统配色</translation>
    </message>
    <message>
        <source>Welcome to Nacre. Run any command, and the panels show what the shell does with it. The Learn menu has short lessons.</source>
        <translation>欢迎使用 Nacre。运行任意命令，面板就会显示 shell 如何处理它。“学习”菜单中有简短的课程。</translation>
    </message>
    <message>
        <source>Start the First Lesson</source>
        <translation>开始第一课</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts…</source>
        <translation>键盘快捷键…</translation>
    </message>
    <message>
        <source>About Nacre</source>
        <translation>关于 Nacre</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Nacre %1&lt;/h3&gt;&lt;p&gt;A terminal with its own bash-compatible shell, which shows what that shell does.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. Built on Qt, QTermWidget, KSyntaxHighlighting and GNU readline.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Nacre %1&lt;/h3&gt;&lt;p&gt;自带 bash 兼容 shell，并能展示其行为的终端。&lt;/p&gt;&lt;p&gt;依据 GNU GPL 第 3 版或更高版本发布的自由软件。基于 Qt、QTermWidget、KSyntaxHighlighting 和 GNU readline 构建。&lt;/p&gt;</translation>
    </message>
    <message>
        <source>%1 could not be started.</source>
        <translation>无法启动 %1。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::NoticeStack</name>
    <message>
        <source>Dismiss</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelActions</name>
    <message>
        <source>Run Command Again</source>
        <translation>再次运行命令</translation>
    </message>
    <message>
        <source>Copy Command</source>
        <translation>复制命令</translation>
    </message>
    <message>
        <source>Copy Its Directory</source>
        <translation>复制其目录</translation>
    </message>
    <message>
        <source>Show Output…</source>
        <translation>显示输出…</translation>
    </message>
    <message>
        <source>Copy Output</source>
        <translation>复制输出</translation>
    </message>
    <message>
        <source>Copy Explanation as Text</source>
        <translation>以文本形式复制解释</translation>
    </message>
    <message>
        <source>Save Panel as Picture…</source>
        <translation>将面板保存为图片…</translation>
    </message>
    <message>
        <source>Save Panel as Picture</source>
        <translation>将面板保存为图片</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Reveal Secrets</source>
        <translation>显示机密</translation>
    </message>
    <message>
        <source>Preview While Typing</source>
        <translation>输入时预览</translation>
    </message>
    <message>
        <source>List Start-up and Prompt Commands</source>
        <translation>列出启动和提示符命令</translation>
    </message>
    <message>
        <source>Choose Notes…</source>
        <translation>选择提示…</translation>
    </message>
    <message>
        <source>Export Commands as Trace…</source>
        <translation>将命令导出为跟踪记录…</translation>
    </message>
    <message>
        <source>Export Commands as Trace</source>
        <translation>将命令导出为跟踪记录</translation>
    </message>
    <message>
        <source>Traces (*.jsonl)</source>
        <translation>跟踪记录 (*.jsonl)</translation>
    </message>
    <message>
        <source>Clear Command List</source>
        <translation>清空命令列表</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>已复制。</translation>
    </message>
    <message>
        <source>This command was too long to record in full, so it cannot be run again.</source>
        <translation>此命令太长，未完整记录，因此无法再次运行。</translation>
    </message>
    <message>
        <source>It ran inside another command or in another directory. Check it, then press Enter.</source>
        <translation>它是在另一条命令内部或另一个目录中运行的。请检查后按 Enter。</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>已保存为 %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelDeck</name>
    <message>
        <source>Expansion</source>
        <translation>展开</translation>
    </message>
    <message>
        <source>what the shell made of each word</source>
        <translation>shell 如何处理每个词</translation>
    </message>
    <message>
        <source>Lookup</source>
        <translation>查找</translation>
    </message>
    <message>
        <source>how the command&apos;s name was found</source>
        <translation>命令名是如何找到的</translation>
    </message>
    <message>
        <source>Redirections</source>
        <translation>重定向</translation>
    </message>
    <message>
        <source>where input and output went</source>
        <translation>输入和输出的去向</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>where the exit status came from</source>
        <translation>退出状态的来源</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>what the line you are typing would expand to</source>
        <translation>正在输入的行将如何展开</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>作业</translation>
    </message>
    <message>
        <source>the processes that the shell has started</source>
        <translation>shell 启动的进程</translation>
    </message>
    <message>
        <source>Traps</source>
        <translation>陷阱</translation>
    </message>
    <message>
        <source>what the shell does when a signal comes</source>
        <translation>收到信号时 shell 的行为</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>variables, functions, aliases and options</source>
        <translation>变量、函数、别名和选项</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelTabs</name>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PreviewPanel</name>
    <message>
        <source>Preview</source>
        <translation>预览</translation>
    </message>
    <message>
        <source>Look before you press Enter</source>
        <translation>按 Enter 之前先看一看</translation>
    </message>
    <message>
        <source>While you type at the prompt, this shows what the line would expand to. Nothing is run and nothing is changed. Type this, without Enter:</source>
        <translation>在提示符处输入时，这里会显示该行将如何展开。不会运行或更改任何东西。输入下面这条，不要按 Enter：</translation>
    </message>
    <message>
        <source>Not run yet.</source>
        <translation>尚未运行。</translation>
    </message>
    <message>
        <source>This is command %1 of %2 on the line: the one at the cursor.</source>
        <translation>这是该行 %2 条命令中的第 %1 条，即光标所在的那条。</translation>
    </message>
    <message>
        <source>The line is unfinished, and is read as if it were closed here.</source>
        <translation>该行尚未写完，按在此处结束来解读。</translation>
    </message>
    <message>
        <source>There was too much to work out while you type, so the lists may be short.</source>
        <translation>内容太多，无法在输入时全部算出，列表可能不完整。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PreviewStrip</name>
    <message>
        <source>Preview of the typed line</source>
        <translation>所输入行的预览</translation>
    </message>
    <message>
        <source>If you press Enter</source>
        <translation>如果按 Enter</translation>
    </message>
    <message>
        <source>The list may be short.</source>
        <translation>列表可能不完整。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ProcessesView</name>
    <message>
        <source>paused</source>
        <translation>已暂停</translation>
    </message>
    <message>
        <source>running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Process %1: %2</source>
        <translation>进程 %1：%2</translation>
    </message>
    <message>
        <source>Continue Only This Process</source>
        <translation>仅继续此进程</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>进程</translation>
    </message>
    <message>
        <source>No script is running.</source>
        <translation>没有正在运行的脚本。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PtyProcess</name>
    <message>
        <source>The folder %1 cannot be entered: %2.</source>
        <translation>无法进入目录 %1：%2。</translation>
    </message>
    <message>
        <source>No terminal device could be opened: %1.</source>
        <translation>无法打开终端设备：%1。</translation>
    </message>
    <message>
        <source>%1 could not be started: %2.</source>
        <translation>无法启动 %1：%2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::QuickPick</name>
    <message>
        <source>Places</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Go to line %1</source>
        <translation>转到第 %1 行</translation>
    </message>
    <message>
        <source>%1   (line %2)</source>
        <translation>%1   （第 %2 行）</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>没有匹配项。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Relay</name>
    <message>
        <source>%1 was ended by signal %2 (%3).</source>
        <translation>%1 被信号 %2（%3）结束。</translation>
    </message>
    <message>
        <source>%1 exited with status %2.</source>
        <translation>%1 已退出，状态为 %2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::RunDialog</name>
    <message>
        <source>Follow child bash scripts, by running them in Nacre&apos;s shell</source>
        <translation>在 Nacre 的 shell 中运行子 bash 脚本以便跟踪</translation>
    </message>
    <message>
        <source>Record the run, for stepping back</source>
        <translation>记录运行过程以便后退</translation>
    </message>
    <message>
        <source>Run Settings for %1</source>
        <translation>%1 的运行设置</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>目录</translation>
    </message>
    <message>
        <source>The script&apos;s folder</source>
        <translation>脚本所在目录</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>环境</translation>
    </message>
    <message>
        <source>NAME=value, one on each line</source>
        <translation>NAME=value，每行一个</translation>
    </message>
    <message>
        <source>Choose a directory</source>
        <translation>选择目录</translation>
    </message>
    <message>
        <source>Debugging</source>
        <translation>调试</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScriptDocument</name>
    <message>
        <source>%1 is a compiled program, not a script.</source>
        <translation>%1 是已编译的程序，不是脚本。</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>%1 was not saved, because another program has changed it.</source>
        <translation>其他程序已修改 %1，因此未保存。</translation>
    </message>
    <message>
        <source>Line %1 has the character %2, which %3 cannot store. Remove it, or convert the file to UTF-8.</source>
        <translation>第 %1 行的字符 %2 无法用 %3 保存。请删除它，或将文件转换为 UTF-8。</translation>
    </message>
    <message>
        <source>Unsaved text would not survive a crash. %1</source>
        <translation>若发生崩溃，未保存的文本将丢失。%1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScriptRunner</name>
    <message>
        <source>Run Settings…</source>
        <translation>运行设置…</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScrollbackSearch</name>
    <message>
        <source>Search the scrollback</source>
        <translation>搜索回滚内容</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>区分大小写</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>正则表达式</translation>
    </message>
    <message>
        <source>Older match (Enter)</source>
        <translation>较早的匹配 (Enter)</translation>
    </message>
    <message>
        <source>Newer match (Shift+Enter)</source>
        <translation>较新的匹配 (Shift+Enter)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>关闭 (Esc)</translation>
    </message>
    <message>
        <source>Not a regular expression: %1</source>
        <translation>不是正则表达式：%1</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>没有匹配</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>外观</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>终端</translation>
    </message>
    <message>
        <source>Start-up</source>
        <translation>启动</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>快捷键</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>完成</translation>
    </message>
    <message>
        <source>Changes apply at once.</source>
        <translation>更改立即生效。</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>配色</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>跟随系统</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>字体</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>字号</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> 磅</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>光标</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>方块</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>下划线</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>The cursor blinks</source>
        <translation>光标闪烁</translation>
    </message>
    <message>
        <source>Show the menu bar</source>
        <translation>显示菜单栏</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>The language applies to new windows. Languages other than English are machine-translated.</source>
        <translation>语言对新窗口生效。英语以外的语言均为机器翻译。</translation>
    </message>
    <message>
        <source> lines</source>
        <translation> 行</translation>
    </message>
    <message>
        <source>No limit (kept in a temporary file)</source>
        <translation>不限（保存在临时文件中）</translation>
    </message>
    <message>
        <source>Scrollback</source>
        <translation>回滚</translation>
    </message>
    <message>
        <source>Bell</source>
        <translation>响铃</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>闪烁</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>声音</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>忽略</translation>
    </message>
    <message>
        <source>Long command</source>
        <translation>耗时命令</translation>
    </message>
    <message>
        <source> seconds</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source>A command that ran this long marks its tab if it ends out of sight.</source>
        <translation>运行达到此时长的命令若在不可见的标签页中结束，会标记该标签页。</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>Ask before pasting lines that would run at once</source>
        <translation>粘贴会立即运行的多行内容前先询问</translation>
    </message>
    <message>
        <source>Let programs write to the clipboard (OSC 52)</source>
        <translation>允许程序写入剪贴板 (OSC 52)</translation>
    </message>
    <message>
        <source>Programs can never read the clipboard.</source>
        <translation>程序永远无法读取剪贴板。</translation>
    </message>
    <message>
        <source>Start command</source>
        <translation>启动命令</translation>
    </message>
    <message>
        <source>What new terminals run. Put double quotes around words with spaces. The panels work only with nacre-sh.</source>
        <translation>新终端运行的命令。含空格的词请加双引号。面板仅适用于 nacre-sh。</translation>
    </message>
    <message>
        <source>Start as a login shell</source>
        <translation>作为登录 shell 启动</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>窗口</translation>
    </message>
    <message>
        <source>Bring back tabs, splits and directories</source>
        <translation>恢复标签页、分屏和目录</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ShellCheck</name>
    <message>
        <source>ShellCheck is not installed.</source>
        <translation>未安装 ShellCheck。</translation>
    </message>
    <message>
        <source>ShellCheck is not run on more than %1 lines.</source>
        <translation>超过 %1 行时不运行 ShellCheck。</translation>
    </message>
    <message>
        <source>ShellCheck failed: %1</source>
        <translation>ShellCheck 失败：%1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ShortcutEditor</name>
    <message>
        <source>Filter by action or keys</source>
        <translation>按操作或按键筛选</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>操作</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>菜单</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>按键</translation>
    </message>
    <message>
        <source>New keys</source>
        <translation>新按键</translation>
    </message>
    <message>
        <source>No Keys</source>
        <translation>无按键</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>全部重置</translation>
    </message>
    <message>
        <source>New keys:</source>
        <translation>新按键：</translation>
    </message>
    <message>
        <source>Select an action first.</source>
        <translation>请先选择一个操作。</translation>
    </message>
    <message>
        <source>%1 is needed for typing. Hold Ctrl, Alt or Meta as well.</source>
        <translation>%1 用于输入文字。请同时按住 Ctrl、Alt 或 Meta。</translation>
    </message>
    <message>
        <source>%1 was taken from “%2”.</source>
        <translation>%1 已从“%2”移除。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SideColumn</name>
    <message>
        <source>Panels</source>
        <translation>面板</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>调试器</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SourcePresenter</name>
    <message>
        <source>The shell runs this file as it was before your edits, so the highlight may be off. Restart to run the new text.</source>
        <translation>shell 运行的是编辑前的文件，高亮位置可能有偏差。重新启动即可运行新内容。</translation>
    </message>
    <message>
        <source>%1 is unset</source>
        <translation>%1 未设置</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StateCard</name>
    <message>
        <source>State of the script</source>
        <translation>脚本状态</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>运行中</translation>
    </message>
    <message>
        <source>Its input and output are in the terminal.</source>
        <translation>它的输入和输出在终端中。</translation>
    </message>
    <message>
        <source>Ready to debug</source>
        <translation>可以开始调试</translation>
    </message>
    <message>
        <source>Set a breakpoint and debug, or start paused.</source>
        <translation>设置断点后调试，或启动并暂停。</translation>
    </message>
    <message>
        <source>Replay: nothing outside is undone</source>
        <translation>回放：不会撤销任何外部影响</translation>
    </message>
    <message>
        <source>Step back to replay it from its last command.</source>
        <translation>单步后退即可从最后一条命令开始回放。</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>没有记录任何内容。</translation>
    </message>
    <message>
        <source>Could not start</source>
        <translation>无法启动</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>已停止</translation>
    </message>
    <message>
        <source>Ended by signal %1</source>
        <translation>被信号 %1 结束</translation>
    </message>
    <message>
        <source>Ended with status %1</source>
        <translation>以状态 %1 结束</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StatusLine</name>
    <message>
        <source>Status</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>exit %1</source>
        <translation>退出 %1</translation>
    </message>
    <message>
        <source>1 job</source>
        <translation>1 个作业</translation>
    </message>
    <message>
        <source>%1 jobs</source>
        <translation>%1 个作业</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StatusRow</name>
    <message>
        <source>List the problems</source>
        <translation>列出问题</translation>
    </message>
    <message>
        <source>Apply the suggested fix</source>
        <translation>应用建议的修复</translation>
    </message>
    <message>
        <source>Go to a line</source>
        <translation>转到某一行</translation>
    </message>
    <message>
        <source>Encoding and line ends</source>
        <translation>编码和换行符</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>第 %1 行，第 %2 列</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1（带 BOM）</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>没有问题</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>问题：%1</translation>
    </message>
    <message>
        <source>Save with Unix Line Ends (LF)</source>
        <translation>以 Unix 换行符 (LF) 保存</translation>
    </message>
    <message>
        <source>Save with Windows Line Ends (CRLF)</source>
        <translation>以 Windows 换行符 (CRLF) 保存</translation>
    </message>
    <message>
        <source>Save as UTF-8</source>
        <translation>以 UTF-8 保存</translation>
    </message>
    <message>
        <source>Read in Another Encoding…</source>
        <translation>以其他编码读取…</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Stepper</name>
    <message>
        <source>First step</source>
        <translation>第一步</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>最后一步</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>步骤</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1 步，共 %2 步</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalActions</name>
    <message>
        <source>New Tab</source>
        <translation>新建标签页</translation>
    </message>
    <message>
        <source>Close Terminal</source>
        <translation>关闭终端</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>下一个标签页</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>上一个标签页</translation>
    </message>
    <message>
        <source>Move Tab Right</source>
        <translation>右移标签页</translation>
    </message>
    <message>
        <source>Move Tab Left</source>
        <translation>左移标签页</translation>
    </message>
    <message>
        <source>Rename Tab…</source>
        <translation>重命名标签页…</translation>
    </message>
    <message>
        <source>Split Right</source>
        <translation>向右分屏</translation>
    </message>
    <message>
        <source>Split Down</source>
        <translation>向下分屏</translation>
    </message>
    <message>
        <source>Focus Terminal on the Left</source>
        <translation>切换到左侧终端</translation>
    </message>
    <message>
        <source>Focus Terminal on the Right</source>
        <translation>切换到右侧终端</translation>
    </message>
    <message>
        <source>Focus Terminal Above</source>
        <translation>切换到上方终端</translation>
    </message>
    <message>
        <source>Focus Terminal Below</source>
        <translation>切换到下方终端</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>Paste Selection</source>
        <translation>粘贴选中内容</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>全选</translation>
    </message>
    <message>
        <source>Search Scrollback…</source>
        <translation>搜索回滚内容…</translation>
    </message>
    <message>
        <source>Save Scrollback…</source>
        <translation>保存回滚内容…</translation>
    </message>
    <message>
        <source>Clear Scrollback</source>
        <translation>清除回滚内容</translation>
    </message>
    <message>
        <source>Reset Terminal</source>
        <translation>重置终端</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>放大</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Normal Size</source>
        <translation>正常大小</translation>
    </message>
    <message>
        <source>%1 is still running. Closing will end it.</source>
        <translation>%1 仍在运行。关闭会将其结束。</translation>
    </message>
    <message>
        <source>%1 are still running. Closing will end them.</source>
        <translation>%1 仍在运行。关闭会将它们结束。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Close Anyway</source>
        <translation>仍然关闭</translation>
    </message>
    <message>
        <source>Rename Tab</source>
        <translation>重命名标签页</translation>
    </message>
    <message>
        <source>Title (leave it empty to follow the directory and the program):</source>
        <translation>标题（留空则跟随目录和程序）：</translation>
    </message>
    <message>
        <source>Save Scrollback</source>
        <translation>保存回滚内容</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2.</source>
        <translation>无法保存 %1：%2。</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalPane</name>
    <message>
        <source>Ctrl+S paused the output. Press Ctrl+Q to go on.</source>
        <translation>Ctrl+S 暂停了输出。按 Ctrl+Q 继续。</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>重新启动</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>终端</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalTabs</name>
    <message>
        <source>Close Tab</source>
        <translation>关闭标签页</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalView</name>
    <message>
        <source>Terminal</source>
        <translation>终端</translation>
    </message>
    <message>
        <source>Paste %1 lines? The program will take each as typed, and may run it at once.</source>
        <translation>粘贴 %1 行吗？程序会把每一行当作键入内容，并可能立即运行。</translation>
    </message>
    <message>
        <source>Paste Several Lines</source>
        <translation>粘贴多行</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Timeline</name>
    <message>
        <source>Replay, step %1 of %2</source>
        <translation>回放，第 %1 步，共 %2 步</translation>
    </message>
    <message>
        <source>The last %1 of %2 steps</source>
        <translation>%2 步中的最后 %1 步</translation>
    </message>
    <message>
        <source>Steps recorded: %1</source>
        <translation>已记录步数：%1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TimelineSlider</name>
    <message>
        <source>Timeline of the recording</source>
        <translation>记录的时间线</translation>
    </message>
    <message>
        <source>%1, after %2, failed</source>
        <translation>%1，%2 后，失败</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1，%2 后</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TrapsPanel</name>
    <message>
        <source>Trapped</source>
        <translation>已捕获</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>已忽略</translation>
    </message>
    <message>
        <source>Ignored on entry</source>
        <translation>启动时已忽略</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source>trap changed</source>
        <translation>陷阱已更改</translation>
    </message>
    <message>
        <source>received</source>
        <translation>已收到</translation>
    </message>
    <message>
        <source>deferred until the command ends</source>
        <translation>推迟到命令结束</translation>
    </message>
    <message>
        <source>trap started</source>
        <translation>陷阱已开始</translation>
    </message>
    <message>
        <source>trap ran</source>
        <translation>陷阱已运行</translation>
    </message>
    <message>
        <source>Traps</source>
        <translation>陷阱</translation>
    </message>
    <message>
        <source>No traps to show yet</source>
        <translation>还没有可显示的陷阱</translation>
    </message>
    <message>
        <source>The shell reports its traps at each prompt, and when it is paused.</source>
        <translation>shell 在每次显示提示符和暂停时报告其陷阱。</translation>
    </message>
    <message>
        <source>No trap is set.</source>
        <translation>未设置陷阱。</translation>
    </message>
    <message>
        <source>A trap runs a command when a signal comes. Try this one:</source>
        <translation>陷阱会在收到信号时运行命令。试试这条：</translation>
    </message>
    <message>
        <source>signal %1</source>
        <translation>信号 %1</translation>
    </message>
    <message>
        <source>Set at the prompt.</source>
        <translation>在提示符处设置。</translation>
    </message>
    <message>
        <source>Set at %1.</source>
        <translation>设置于 %1。</translation>
    </message>
    <message>
        <source>Send to the shell</source>
        <translation>发送给 shell</translation>
    </message>
    <message>
        <source>Send, though it may end or stop the shell</source>
        <translation>仍然发送（可能结束或停止 shell）</translation>
    </message>
    <message>
        <source>Show where it was set</source>
        <translation>显示设置位置</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>时间线</translation>
    </message>
    <message>
        <source>Earlier events are not listed.</source>
        <translation>更早的事件未列出。</translation>
    </message>
    <message>
        <source>in process %1</source>
        <translation>在进程 %1 中</translation>
    </message>
</context>
<context>
    <name>nacre::ui::VariablesView</name>
    <message>
        <source>exported</source>
        <translation>已导出</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>只读</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>整数</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>引用</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>局部</translation>
    </message>
    <message>
        <source>Local to callers</source>
        <translation>调用者的局部变量</translation>
    </message>
    <message>
        <source>Just changed</source>
        <translation>刚刚改变</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>全局</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>特殊</translation>
    </message>
    <message>
        <source>Shell and environment</source>
        <translation>shell 和环境</translation>
    </message>
    <message>
        <source>No variable&apos;s name matches.</source>
        <translation>没有匹配的变量名。</translation>
    </message>
    <message>
        <source>Add a watch, such as ${file%.*} or n * 2</source>
        <translation>添加监视，例如 ${file%.*} 或 n * 2</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>监视</translation>
    </message>
    <message>
        <source>Remove Watch</source>
        <translation>删除监视</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>参数</translation>
    </message>
    <message>
        <source>the first %1 of %2</source>
        <translation>%2 项中的前 %1 项</translation>
    </message>
    <message>
        <source>unset</source>
        <translation>未设置</translation>
    </message>
    <message>
        <source>Show more (%1 left)</source>
        <translation>显示更多（还剩 %1）</translation>
    </message>
    <message>
        <source>Set Value</source>
        <translation>设置值</translation>
    </message>
    <message>
        <source>Copy Value</source>
        <translation>复制值</translation>
    </message>
    <message>
        <source>Go to Last Assignment</source>
        <translation>转到上次赋值</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>监视</translation>
    </message>
    <message>
        <source>Pause When It Changes</source>
        <translation>改变时暂停</translation>
    </message>
</context>
</TS>
