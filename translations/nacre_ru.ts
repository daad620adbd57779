<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru_RU" sourcelanguage="en">
<context>
    <name>Chip</name>
    <message>
        <source>empty</source>
        <translation>пусто</translation>
    </message>
</context>
<context>
    <name>CommandFacts</name>
    <message>
        <source>Running</source>
        <translation>Выполняется</translation>
    </message>
    <message>
        <source>Succeeded</source>
        <translation>Успешно</translation>
    </message>
    <message>
        <source>False, with status %1</source>
        <translation>Ложь, код %1</translation>
    </message>
    <message>
        <source>Failed with status %1</source>
        <translation>Ошибка, код %1</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Остановлено</translation>
    </message>
    <message>
        <source>Status unknown</source>
        <translation>Код неизвестен</translation>
    </message>
    <message>
        <source>background</source>
        <translation>в фоне</translation>
    </message>
    <message>
        <source>trap %1</source>
        <translation>ловушка %1</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>--debug needs a script.</source>
        <translation>Для --debug нужен сценарий.</translation>
    </message>
    <message>
        <source>-e needs a command.</source>
        <translation>Для -e нужна команда.</translation>
    </message>
    <message>
        <source>--workdir %1: %2.</source>
        <translation>--workdir %1: %2.</translation>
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
        <translation>Вызов: nacre [OPTION...] [FILE...]
       nacre [OPTION...] -e COMMAND [ARGUMENT...]
       nacre [OPTION...] --debug SCRIPT [ARGUMENT...]

Терминал, который показывает, что делает его оболочка. FILE с окончанием .jsonl
открывается как трасса, любой другой — в редакторе.

  -e COMMAND...       выполнить COMMAND вместо оболочки и затем закрыться
  --debug SCRIPT...   открыть SCRIPT в отладчике
  --workdir DIR       начать в каталоге DIR
  -T, --title TITLE   задать заголовок первого терминала
  -h, --help          показать эту справку
  -v, --version       показать версию
</translation>
    </message>
    <message>
        <source>Try &apos;nacre --help&apos;.</source>
        <translation>См. &apos;nacre --help&apos;.</translation>
    </message>
    <message>
        <source>There is no display: neither DISPLAY nor WAYLAND_DISPLAY is set. The shell, nacre-sh, works without one.</source>
        <translation>Нет дисплея: не заданы ни DISPLAY, ни WAYLAND_DISPLAY. Оболочка nacre-sh работает и без него.</translation>
    </message>
</context>
<context>
    <name>CommandParts</name>
    <message>
        <source>Go to this command</source>
        <translation>Перейти к этой команде</translation>
    </message>
    <message>
        <source>%1 more are in the list above.</source>
        <translation>Ещё %1 — в списке выше.</translation>
    </message>
    <message>
        <source>%1 more ran and were left out, to keep the shell fast and its memory small.</source>
        <translation>Ещё %1 выполнено, но пропущено ради скорости и экономии памяти.</translation>
    </message>
    <message>
        <source>Take the lesson on this</source>
        <translation>Пройти урок об этом</translation>
    </message>
    <message>
        <source>Commands were running too fast to record in full, so only this one&apos;s text and status are here.</source>
        <translation>Команды шли слишком быстро для полной записи, поэтому здесь только текст и код возврата.</translation>
    </message>
</context>
<context>
    <name>Course</name>
    <message>
        <source>The lesson&apos;s files could not be written: %1</source>
        <translation>Не удалось записать файлы урока: %1</translation>
    </message>
</context>
<context>
    <name>DebugText</name>
    <message>
        <source>prompt</source>
        <translation>приглашение</translation>
    </message>
    <message>
        <source>command string</source>
        <translation>строка команды</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>стандартный ввод</translation>
    </message>
    <message>
        <source>environment</source>
        <translation>окружение</translation>
    </message>
    <message>
        <source>substitution</source>
        <translation>подстановка</translation>
    </message>
    <message>
        <source>Paused on the first command</source>
        <translation>Пауза на первой команде</translation>
    </message>
    <message>
        <source>Paused</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Paused at a breakpoint</source>
        <translation>Пауза в точке останова</translation>
    </message>
    <message>
        <source>Paused in the function %1</source>
        <translation>Пауза в функции %1</translation>
    </message>
    <message>
        <source>%1 has changed</source>
        <translation>%1: значение изменилось</translation>
    </message>
    <message>
        <source>This command failed with status %1</source>
        <translation>Команда завершилась с ошибкой, код %1</translation>
    </message>
    <message>
        <source>set -e is about to end the shell (status %1)</source>
        <translation>set -e сейчас завершит оболочку (код %1)</translation>
    </message>
    <message>
        <source>The signal %1 has arrived</source>
        <translation>Получен сигнал %1</translation>
    </message>
    <message>
        <source>Expanded, and not run yet</source>
        <translation>Раскрыто, но ещё не выполнено</translation>
    </message>
    <message>
        <source>Replay</source>
        <translation>Повтор</translation>
    </message>
    <message>
        <source>shell</source>
        <translation>оболочка</translation>
    </message>
    <message>
        <source>subshell</source>
        <translation>подоболочка</translation>
    </message>
    <message>
        <source>pipeline stage</source>
        <translation>звено конвейера</translation>
    </message>
    <message>
        <source>background job</source>
        <translation>фоновое задание</translation>
    </message>
    <message>
        <source>command substitution</source>
        <translation>подстановка команды</translation>
    </message>
    <message>
        <source>process substitution</source>
        <translation>подстановка процесса</translation>
    </message>
    <message>
        <source>coprocess</source>
        <translation>сопроцесс</translation>
    </message>
    <message>
        <source>child script</source>
        <translation>дочерний сценарий</translation>
    </message>
    <message>
        <source>typed</source>
        <translation>ввод</translation>
    </message>
    <message>
        <source>brace</source>
        <translation>скобки</translation>
    </message>
    <message>
        <source>tilde</source>
        <translation>тильда</translation>
    </message>
    <message>
        <source>splitting</source>
        <translation>разбиение</translation>
    </message>
    <message>
        <source>pathname</source>
        <translation>пути</translation>
    </message>
    <message>
        <source>arguments</source>
        <translation>аргументы</translation>
    </message>
    <message>
        <source>A line is reached</source>
        <translation>Достигнута строка</translation>
    </message>
    <message>
        <source>A function is called</source>
        <translation>Вызвана функция</translation>
    </message>
    <message>
        <source>A variable changes</source>
        <translation>Изменилась переменная</translation>
    </message>
    <message>
        <source>A command fails</source>
        <translation>Команда дала ошибку</translation>
    </message>
    <message>
        <source>set -e is about to exit</source>
        <translation>Перед выходом по set -e</translation>
    </message>
    <message>
        <source>A signal arrives</source>
        <translation>Получен сигнал</translation>
    </message>
    <message>
        <source>if %1</source>
        <translation>если %1</translation>
    </message>
    <message>
        <source>hit %1</source>
        <translation>срабатывание %1</translation>
    </message>
    <message>
        <source>log %1</source>
        <translation>запись %1</translation>
    </message>
</context>
<context>
    <name>Duration</name>
    <message>
        <source>%1 µs</source>
        <translation>%1 мкс</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 мс</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 с</translation>
    </message>
</context>
<context>
    <name>EnvironmentSections</name>
    <message>
        <source>closed</source>
        <translation>закрыт</translation>
    </message>
    <message>
        <source>terminal</source>
        <translation>терминал</translation>
    </message>
    <message>
        <source>pipe</source>
        <translation>канал</translation>
    </message>
    <message>
        <source>captured by $(…)</source>
        <translation>перехвачен $(…)</translation>
    </message>
    <message>
        <source>text: %1</source>
        <translation>текст: %1</translation>
    </message>
    <message>
        <source>%1 more, not listed</source>
        <translation>ещё %1 не показано</translation>
    </message>
    <message>
        <source>exported</source>
        <translation>экспорт</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>только чтение</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>целое</translation>
    </message>
    <message>
        <source>nameref</source>
        <translation>ссылка</translation>
    </message>
    <message>
        <source>array</source>
        <translation>массив</translation>
    </message>
    <message>
        <source>associative</source>
        <translation>ассоциативный</translation>
    </message>
    <message>
        <source>lower case</source>
        <translation>строчные</translation>
    </message>
    <message>
        <source>upper case</source>
        <translation>заглавные</translation>
    </message>
    <message>
        <source>Changed by the selected command</source>
        <translation>Изменено выбранной командой</translation>
    </message>
    <message>
        <source>for this command</source>
        <translation>для этой команды</translation>
    </message>
    <message>
        <source>local</source>
        <translation>локальная</translation>
    </message>
    <message>
        <source>unset</source>
        <translation>не задана</translation>
    </message>
    <message>
        <source>went out of scope</source>
        <translation>вышла из области видимости</translation>
    </message>
    <message>
        <source>Environment that %1 received</source>
        <translation>Окружение, полученное %1</translation>
    </message>
    <message>
        <source>prefix assignment</source>
        <translation>присваивание перед командой</translation>
    </message>
    <message>
        <source>For one command</source>
        <translation>Для одной команды</translation>
    </message>
    <message>
        <source>Local to %1</source>
        <translation>Локальные в %1</translation>
    </message>
    <message>
        <source>Set in this shell, latest first</source>
        <translation>Заданы в этой оболочке, сначала новые</translation>
    </message>
    <message>
        <source>Inherited environment</source>
        <translation>Унаследованное окружение</translation>
    </message>
    <message>
        <source>The shell&apos;s own variables</source>
        <translation>Собственные переменные оболочки</translation>
    </message>
    <message>
        <source>shadowed</source>
        <translation>перекрыта</translation>
    </message>
    <message>
        <source>worked out at each use</source>
        <translation>вычисляется при обращении</translation>
    </message>
    <message>
        <source>declared, but not set</source>
        <translation>объявлена, но не задана</translation>
    </message>
    <message>
        <source>1 element</source>
        <translation>1 элемент</translation>
    </message>
    <message>
        <source>%1 elements</source>
        <translation>элементов: %1</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Функции</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>Псевдонимы</translation>
    </message>
    <message>
        <source>Options of shopt</source>
        <translation>Опции shopt</translation>
    </message>
    <message>
        <source>Options of set</source>
        <translation>Опции set</translation>
    </message>
    <message>
        <source>on</source>
        <translation>вкл.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>выкл.</translation>
    </message>
    <message>
        <source>Parameters and umask</source>
        <translation>Параметры и umask</translation>
    </message>
    <message>
        <source>Directory stack</source>
        <translation>Стек каталогов</translation>
    </message>
    <message>
        <source>current</source>
        <translation>текущий</translation>
    </message>
    <message>
        <source>Hash table</source>
        <translation>Хеш-таблица</translation>
    </message>
    <message>
        <source>hits: %1</source>
        <translation>срабатываний: %1</translation>
    </message>
    <message>
        <source>Open descriptors</source>
        <translation>Открытые дескрипторы</translation>
    </message>
    <message>
        <source>reads</source>
        <translation>чтение</translation>
    </message>
    <message>
        <source>appends</source>
        <translation>дозапись</translation>
    </message>
    <message>
        <source>writes</source>
        <translation>запись</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Output of %1</source>
        <translation>Вывод %1</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Вывод</translation>
    </message>
    <message>
        <source>It wrote nothing to the terminal.</source>
        <translation>В терминал ничего не выведено.</translation>
    </message>
    <message>
        <source>All that its command line wrote to the terminal.</source>
        <translation>Всё, что эта командная строка вывела в терминал.</translation>
    </message>
    <message>
        <source>%1 are left out of the middle.</source>
        <translation>В середине пропущено %1.</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2</source>
        <translation>Не удалось сохранить %1: %2</translation>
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
        <translation>Эти слова не меняет ни один этап:
%1</translation>
    </message>
    <message>
        <source>no word</source>
        <translation>нет слова</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>ещё %1</translation>
    </message>
    <message>
        <source>Show all that were recorded</source>
        <translation>Показать все записанные</translation>
    </message>
    <message>
        <source>The shell used these too, but they were not recorded.</source>
        <translation>Оболочка использовала и их, но они не записаны.</translation>
    </message>
</context>
<context>
    <name>Hazards</name>
    <message>
        <source>A no-break or wide space (%1) does not separate words.</source>
        <translation>Неразрывный или широкий пробел (%1) не разделяет слова.</translation>
    </message>
    <message>
        <source>An invisible character (%1) becomes part of the word.</source>
        <translation>Невидимый символ (%1) становится частью слова.</translation>
    </message>
    <message>
        <source>A curly quote (%1) does not quote anything.</source>
        <translation>Типографская кавычка (%1) ничего не экранирует.</translation>
    </message>
    <message>
        <source>A typographic dash (%1) does not start an option.</source>
        <translation>Типографское тире (%1) не начинает опцию.</translation>
    </message>
    <message>
        <source>This file has Windows line ends (CRLF). The shell takes each carriage return as part of a word.</source>
        <translation>В файле концы строк Windows (CRLF). Оболочка считает возврат каретки частью слова.</translation>
    </message>
    <message>
        <source>This file has old Mac line ends (CR). The shell reads all of it as one line.</source>
        <translation>В файле старые концы строк Mac (CR). Оболочка читает его как одну строку.</translation>
    </message>
    <message>
        <source>Some lines, first line %1, end in a carriage return (CRLF). The shell takes it as part of a word.</source>
        <translation>Некоторые строки (первая — %1) кончаются возвратом каретки (CRLF). Оболочка считает его частью слова.</translation>
    </message>
    <message>
        <source>Convert to LF</source>
        <translation>Преобразовать в LF</translation>
    </message>
    <message>
        <source>In %1, the character %2 on line %3 ends in the byte for %4, which the shell takes as syntax unless its locale uses that encoding.</source>
        <translation>В %1 символ %2 в строке %3 кончается байтом %4, который оболочка примет за синтаксис, если у её локали другая кодировка.</translation>
    </message>
    <message>
        <source>Convert to UTF-8</source>
        <translation>Преобразовать в UTF-8</translation>
    </message>
    <message>
        <source>This file is %1, which the shell cannot read.</source>
        <translation>Файл в кодировке %1, которую оболочка не читает.</translation>
    </message>
    <message>
        <source>This file starts with a byte-order mark, which breaks its first line, even a #! line.</source>
        <translation>Файл начинается с метки порядка байтов, которая ломает первую строку, даже #!.</translation>
    </message>
    <message>
        <source>Remove the Mark</source>
        <translation>Удалить метку</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Строка %1: %2</translation>
    </message>
    <message>
        <source>Look-alike characters in all: %1.</source>
        <translation>Всего похожих символов: %1.</translation>
    </message>
    <message>
        <source>Replace with ASCII</source>
        <translation>Заменить на ASCII</translation>
    </message>
</context>
<context>
    <name>JobsPanel</name>
    <message>
        <source>Running</source>
        <translation>Выполняется</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Остановлено</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Завершено</translation>
    </message>
</context>
<context>
    <name>Lesson</name>
    <message>
        <source>Quoting</source>
        <translation>Кавычки</translation>
    </message>
    <message>
        <source>The shell cuts a line into words at spaces, and gives some characters a meaning. Quotes switch that off. `printf &apos;&lt;%s&gt;\n&apos;` shows each word that it gets.</source>
        <translation>Оболочка режет строку на слова по пробелам и придаёт некоторым символам особый смысл. Кавычки это отключают. `printf &apos;&lt;%s&gt;\n&apos;` показывает каждое полученное слово.</translation>
    </message>
    <message>
        <source>Quotes and backslashes hold a word together. The shell then removes them, so the command never sees them.</source>
        <translation>Кавычки и обратная косая черта скрепляют слово. Затем оболочка их удаляет, и команда их не видит.</translation>
    </message>
    <message>
        <source>Double quotes still let `$` work. Single quotes protect everything.</source>
        <translation>В двойных кавычках `$` работает. Одинарные защищают всё.</translation>
    </message>
    <message>
        <source>Make `echo` print `it&apos;s $5`, as one argument.</source>
        <translation>Пусть `echo` выведет `it&apos;s $5` одним аргументом.</translation>
    </message>
    <message>
        <source>Word splitting</source>
        <translation>Разбиение на слова</translation>
    </message>
    <message>
        <source>The result of an unquoted expansion is cut into words at the characters of `IFS`, which are space, tab and newline at first.</source>
        <translation>Результат раскрытия без кавычек режется на слова по символам из `IFS`: изначально это пробел, табуляция и перевод строки.</translation>
    </message>
    <message>
        <source>The quotes of the assignment are gone by now. The value holds a space, so `$f` becomes two words.</source>
        <translation>Кавычек из присваивания уже нет. В значении есть пробел, поэтому `$f` даёт два слова.</translation>
    </message>
    <message>
        <source>Each colon ends a word, so two in a row leave an empty one. Only runs of white space count as one separator.</source>
        <translation>Каждое двоеточие завершает слово, поэтому два подряд оставляют пустое. Одним разделителем считается лишь серия пробельных символов.</translation>
    </message>
    <message>
        <source>Show the file that `$f` names, with `cat`.</source>
        <translation>Покажите с помощью `cat` файл, имя которого хранит `$f`.</translation>
    </message>
    <message>
        <source>&quot;$@&quot; and $*</source>
        <translation>&quot;$@&quot; и $*</translation>
    </message>
    <message>
        <source>A script or function finds its arguments in `$1`, `$2` and so on. There are several ways to write all of them, and only one keeps them as they were.</source>
        <translation>Сценарий или функция получает аргументы в `$1`, `$2` и так далее. Записать их все можно по-разному, но лишь один способ сохраняет их как есть.</translation>
    </message>
    <message>
        <source>Without quotes, `$*` and `$@` are split again, so `a b` falls apart.</source>
        <translation>Без кавычек `$*` и `$@` разбиваются заново, и `a b` распадается.</translation>
    </message>
    <message>
        <source>`&quot;$*&quot;` joins the arguments into one word. `&quot;$@&quot;` gives each its own word.</source>
        <translation>`&quot;$*&quot;` склеивает аргументы в одно слово. `&quot;$@&quot;` даёт каждому своё слово.</translation>
    </message>
    <message>
        <source>Pass this shell&apos;s two arguments to `touch`, unchanged.</source>
        <translation>Передайте `touch` два аргумента этой оболочки без изменений.</translation>
    </message>
    <message>
        <source>Brace expansion</source>
        <translation>Раскрытие фигурных скобок</translation>
    </message>
    <message>
        <source>Braces turn one word into several. This comes before every other expansion, and looks at no file and no variable.</source>
        <translation>Фигурные скобки превращают одно слово в несколько. Это происходит раньше всех раскрытий и не зависит от файлов и переменных.</translation>
    </message>
    <message>
        <source>Every combination is made, from left to right, whether or not such files exist.</source>
        <translation>Строятся все сочетания, слева направо, есть такие файлы или нет.</translation>
    </message>
    <message>
        <source>When the braces are read, `$n` is not a number yet. Count with `for ((i = 1; i &lt;= n; i++))` instead.</source>
        <translation>Когда читаются скобки, `$n` ещё не число. Считайте через `for ((i = 1; i &lt;= n; i++))`.</translation>
    </message>
    <message>
        <source>Copy `config.ini` to `config.ini.bak`, typing the name only once.</source>
        <translation>Скопируйте `config.ini` в `config.ini.bak`, набрав имя только один раз.</translation>
    </message>
    <message>
        <source>Tilde expansion</source>
        <translation>Раскрытие тильды</translation>
    </message>
    <message>
        <source>An unquoted `~` at the start of a word stands for your home folder. In a lesson, that is the scratch folder.</source>
        <translation>`~` без кавычек в начале слова означает домашний каталог. На уроке это временный каталог.</translation>
    </message>
    <message>
        <source>The first tilde is quoted and the second does not start its word, so both stay.</source>
        <translation>Первая тильда в кавычках, а вторая не в начале слова, поэтому обе остаются.</translation>
    </message>
    <message>
        <source>A tilde is expanded after the `=` of an assignment, but never when it comes out of a variable.</source>
        <translation>Тильда раскрывается после `=` в присваивании, но не тогда, когда берётся из переменной.</translation>
    </message>
    <message>
        <source>Show `to do.txt` in `~/docs` with `cat`, starting the name with a tilde.</source>
        <translation>Покажите `to do.txt` из `~/docs` с помощью `cat`, начав имя с тильды.</translation>
    </message>
    <message>
        <source>Parameter expansion</source>
        <translation>Подстановка параметров</translation>
    </message>
    <message>
        <source>`${name}` gives a variable&apos;s value. An operator inside the braces can supply a default, or cut and change the text.</source>
        <translation>`${name}` даёт значение переменной. Оператор в скобках может задать значение по умолчанию, обрезать или изменить текст.</translation>
    </message>
    <message>
        <source>With the colon, an empty value counts as missing. Without it, only an unset variable does.</source>
        <translation>С двоеточием пустое значение считается отсутствующим. Без него — только незаданная переменная.</translation>
    </message>
    <message>
        <source>`%` cuts from the end and `#` from the start. Doubled, they cut the longest match.</source>
        <translation>`%` режет с конца, а `#` — с начала. Удвоенные, они срезают самое длинное совпадение.</translation>
    </message>
    <message>
        <source>Use `$f` to make `echo` print only `gz`.</source>
        <translation>Используя `$f`, выведите через `echo` только `gz`.</translation>
    </message>
    <message>
        <source>Command substitution</source>
        <translation>Подстановка команд</translation>
    </message>
    <message>
        <source>`$(command)` runs the command in a subshell, and is replaced by what it prints.</source>
        <translation>`$(command)` выполняет команду в подоболочке и заменяется её выводом.</translation>
    </message>
    <message>
        <source>All newlines at the end of the output are removed.</source>
        <translation>Все переводы строки в конце вывода удаляются.</translation>
    </message>
    <message>
        <source>The status is that of `local`, which succeeded. Write `local x; x=$(false)` to see the failure.</source>
        <translation>Это код возврата `local`, а она выполнилась успешно. Чтобы увидеть ошибку, пишите `local x; x=$(false)`.</translation>
    </message>
    <message>
        <source>`name.txt` holds the name of another file. Show that file with one command.</source>
        <translation>В `name.txt` записано имя другого файла. Покажите тот файл одной командой.</translation>
    </message>
    <message>
        <source>Arithmetic expansion</source>
        <translation>Арифметическая подстановка</translation>
    </message>
    <message>
        <source>`$((...))` computes with whole numbers, using the operators of C. Inside it, a variable needs no `$`.</source>
        <translation>`$((...))` считает в целых числах с операторами языка C. Внутри переменной не нужен `$`.</translation>
    </message>
    <message>
        <source>Division drops the remainder, and `*` binds more tightly than `+`.</source>
        <translation>Деление отбрасывает остаток, а `*` выполняется раньше `+`.</translation>
    </message>
    <message>
        <source>A leading zero makes a number octal, so `010` is eight. `08` is even an error.</source>
        <translation>Ведущий ноль делает число восьмеричным, поэтому `010` — это восемь. А `08` и вовсе ошибка.</translation>
    </message>
    <message>
        <source>Make `echo` add one to `$month` as a decimal number. `10#` before a number sets its base.</source>
        <translation>Выведите через `echo` значение `$month` плюс один в десятичной системе. `10#` перед числом задаёт основание.</translation>
    </message>
    <message>
        <source>Pathname expansion</source>
        <translation>Раскрытие путей</translation>
    </message>
    <message>
        <source>A word with an unquoted `*`, `?` or `[` is a pattern. The shell replaces it with the names that match, before the command starts.</source>
        <translation>Слово с `*`, `?` или `[` без кавычек — это шаблон. До запуска команды оболочка заменяет его подходящими именами.</translation>
    </message>
    <message>
        <source>A pattern that matches nothing stays as it is, and `*` skips names that start with a dot.</source>
        <translation>Шаблон без совпадений остаётся как есть, а `*` пропускает имена, начинающиеся с точки.</translation>
    </message>
    <message>
        <source>The result of an unquoted expansion is taken as a pattern too.</source>
        <translation>Результат раскрытия без кавычек тоже считается шаблоном.</translation>
    </message>
    <message>
        <source>Count the lines of both text files with `wc -l` and a pattern.</source>
        <translation>Посчитайте строки обоих текстовых файлов с помощью `wc -l` и шаблона.</translation>
    </message>
    <message>
        <source>Process substitution</source>
        <translation>Подстановка процессов</translation>
    </message>
    <message>
        <source>`&lt;(command)` starts the command, and is replaced by the name of a file from which its output can be read.</source>
        <translation>`&lt;(command)` запускает команду и заменяется именем файла, из которого можно читать её вывод.</translation>
    </message>
    <message>
        <source>The word becomes a name such as `/dev/fd/63`, which leads to a pipe.</source>
        <translation>Слово становится именем вроде `/dev/fd/63`, которое ведёт в канал.</translation>
    </message>
    <message>
        <source>A pipeline has one input. This way a program can read from several commands at once.</source>
        <translation>У конвейера один вход. А так программа может читать из нескольких команд сразу.</translation>
    </message>
    <message>
        <source>With `cmp`, check that `a.txt` and `b.txt` are equal once both are sorted. Write no file.</source>
        <translation>Проверьте через `cmp`, что `a.txt` и `b.txt` после сортировки совпадают. Файлов не создавайте.</translation>
    </message>
    <message>
        <source>[ and [[</source>
        <translation>[ и [[</translation>
    </message>
    <message>
        <source>`[` is an ordinary command, whose words are split like any others. `[[` is syntax, and splits nothing.</source>
        <translation>`[` — обычная команда, и её слова разбиваются как любые другие. `[[` — синтаксис, и ничего не разбивает.</translation>
    </message>
    <message>
        <source>The empty word vanished, so `[` saw only `-n`. A single word that is not empty counts as true.</source>
        <translation>Пустое слово исчезло, и `[` увидела только `-n`. Одно непустое слово считается истиной.</translation>
    </message>
    <message>
        <source>In `[[ ]]`, the right side of `==` is a pattern unless it is quoted.</source>
        <translation>В `[[ ]]` правая часть `==` — шаблон, если она не в кавычках.</translation>
    </message>
    <message>
        <source>Test `$x` with `[ -n ... ]`, so that the test fails as it should.</source>
        <translation>Проверьте `$x` через `[ -n ... ]` так, чтобы проверка дала ложь, как и должна.</translation>
    </message>
    <message>
        <source>Loops in pipelines</source>
        <translation>Циклы в конвейерах</translation>
    </message>
    <message>
        <source>Each stage of a pipeline runs in a subshell, which is a copy of the shell. What a copy assigns is lost when it ends.</source>
        <translation>Каждое звено конвейера работает в подоболочке — копии оболочки. Присваивания копии пропадают вместе с ней.</translation>
    </message>
    <message>
        <source>The loop counted to three in its own copy of `n`.</source>
        <translation>Цикл досчитал до трёх в своей копии `n`.</translation>
    </message>
    <message>
        <source>`read` is a stage as well. A here-string, `read word &lt;&lt;&lt;hello`, needs no subshell.</source>
        <translation>`read` — тоже звено. Встроенной строке, `read word &lt;&lt;&lt;hello`, подоболочка не нужна.</translation>
    </message>
    <message>
        <source>Count the lines of `list.txt` into `n` with a `while read` loop, so that `n` is 3 afterwards.</source>
        <translation>Посчитайте строки `list.txt` в `n` циклом `while read`, чтобы потом в `n` было 3.</translation>
    </message>
    <message>
        <source>The order of redirections</source>
        <translation>Порядок перенаправлений</translation>
    </message>
    <message>
        <source>Redirections are made from left to right, before the command starts. `2&gt;&amp;1` sends errors to where the output goes at that moment.</source>
        <translation>Перенаправления выполняются слева направо до запуска команды. `2&gt;&amp;1` шлёт ошибки туда, куда в этот момент идёт вывод.</translation>
    </message>
    <message>
        <source>Errors were pointed at the terminal first. Only then did the output move to the file.</source>
        <translation>Сначала ошибки направили в терминал. Лишь затем вывод ушёл в файл.</translation>
    </message>
    <message>
        <source>`&gt;` emptied the file before `sort` could read it.</source>
        <translation>`&gt;` очистил файл раньше, чем `sort` смогла его прочесть.</translation>
    </message>
    <message>
        <source>Run `./both` so that its output and its errors both go into `log.txt`.</source>
        <translation>Запустите `./both` так, чтобы и вывод, и ошибки попали в `log.txt`.</translation>
    </message>
    <message>
        <source>set -e</source>
        <translation>set -e</translation>
    </message>
    <message>
        <source>`set -e` ends the shell when a command fails, with exceptions that surprise most people. The parentheses here keep it from ending yours.</source>
        <translation>`set -e` завершает оболочку при ошибке команды, но с исключениями, которые удивляют многих. Скобки здесь берегут вашу оболочку.</translation>
    </message>
    <message>
        <source>A function whose status is being tested runs with `set -e` off, all the way down.</source>
        <translation>Функция, чей код возврата проверяется, работает без `set -e` на всю глубину.</translation>
    </message>
    <message>
        <source>A pipeline has the status of its last stage, unless `set -o pipefail` is on.</source>
        <translation>Код конвейера — это код последнего звена, если не включено `set -o pipefail`.</translation>
    </message>
    <message>
        <source>Set an option so that the pipeline `false | cat` fails, and run it.</source>
        <translation>Включите опцию, при которой конвейер `false | cat` даёт ошибку, и запустите его.</translation>
    </message>
    <message>
        <source>read</source>
        <translation>read</translation>
    </message>
    <message>
        <source>`read` takes one line, treats backslashes as escapes, and cuts the line at `IFS`. The last variable gets all that is left.</source>
        <translation>`read` берёт одну строку, считает обратную косую черту экранированием и режет строку по `IFS`. Последняя переменная получает остаток.</translation>
    </message>
    <message>
        <source>White space is trimmed at both ends, but kept inside the last variable.</source>
        <translation>Пробелы по краям обрезаются, но внутри последней переменной сохраняются.</translation>
    </message>
    <message>
        <source>Without `-r` the backslash is taken as an escape, and `IFS` trims the spaces.</source>
        <translation>Без `-r` обратная косая черта экранирует, а `IFS` обрезает пробелы.</translation>
    </message>
    <message>
        <source>Read the line of `path.txt` into `line` exactly, with its spaces and its backslash.</source>
        <translation>Прочитайте строку из `path.txt` в `line` точно, с пробелами и обратной косой чертой.</translation>
    </message>
    <message>
        <source>Windows line ends</source>
        <translation>Концы строк Windows</translation>
    </message>
    <message>
        <source>Windows ends a line with a carriage return and a newline. To the shell, the carriage return is part of the last word.</source>
        <translation>Windows завершает строку возвратом каретки и переводом строки. Для оболочки возврат каретки — часть последнего слова.</translation>
    </message>
    <message>
        <source>The value is `yes` and a carriage return, which a terminal does not show.</source>
        <translation>Значение — это `yes` и возврат каретки, которого в терминале не видно.</translation>
    </message>
    <message>
        <source>`read` removed the newline, but not the carriage return before it.</source>
        <translation>`read` убрала перевод строки, но не возврат каретки перед ним.</translation>
    </message>
    <message>
        <source>Assign `answer` its own value without the carriage return, which is written `$&apos;\r&apos;`.</source>
        <translation>Присвойте `answer` её же значение без возврата каретки, который пишется как `$&apos;\r&apos;`.</translation>
    </message>
    <message>
        <source>How a command is expanded</source>
        <translation>Как раскрывается команда</translation>
    </message>
    <message>
        <source>The shell expands a command&apos;s words first, then makes its redirections and assignments. The first word that is left names what to run.</source>
        <translation>Сначала оболочка раскрывает слова команды, затем делает перенаправления и присваивания. Первое оставшееся слово называет, что запускать.</translation>
    </message>
    <message>
        <source>`$x` was expanded before the assignment in front of the command was made.</source>
        <translation>`$x` раскрылась раньше, чем выполнилось присваивание перед командой.</translation>
    </message>
    <message>
        <source>The line was parsed before `$c` was expanded, so the `;` is only text.</source>
        <translation>Строка разобрана до раскрытия `$c`, поэтому `;` — просто текст.</translation>
    </message>
    <message>
        <source>Put the words `echo` and `a  b`, with two spaces, into an array, and run it as `&quot;${array[@]}&quot;`.</source>
        <translation>Положите в массив слова `echo` и `a  b` (с двумя пробелами) и выполните его как `&quot;${array[@]}&quot;`.</translation>
    </message>
    <message>
        <source>Command search</source>
        <translation>Поиск команды</translation>
    </message>
    <message>
        <source>A name is tried as an alias, a keyword, a function and a builtin. Only then are the folders of `PATH` searched, in order.</source>
        <translation>Имя проверяется как псевдоним, ключевое слово, функция и встроенная команда. Лишь затем по порядку просматриваются каталоги `PATH`.</translation>
    </message>
    <message>
        <source>The first folder that has it wins. The shell then remembers the place in its hash table.</source>
        <translation>Побеждает первый каталог, где она есть. Оболочка запоминает место в хеш-таблице.</translation>
    </message>
    <message>
        <source>A function hides every program of the same name.</source>
        <translation>Функция скрывает все программы с тем же именем.</translation>
    </message>
    <message>
        <source>Run the program `hello` by its bare name, without removing the function. The builtin `command` skips functions.</source>
        <translation>Запустите программу `hello` просто по имени, не удаляя функцию. Встроенная `command` пропускает функции.</translation>
    </message>
    <message>
        <source>Subshells</source>
        <translation>Подоболочки</translation>
    </message>
    <message>
        <source>A subshell starts with a copy of the shell&apos;s variables, functions, options and directory. Nothing that it changes comes back.</source>
        <translation>Подоболочка начинает с копии переменных, функций, опций и каталога оболочки. Её изменения назад не возвращаются.</translation>
    </message>
    <message>
        <source>Parentheses make a subshell. Braces only group commands in this shell.</source>
        <translation>Круглые скобки создают подоболочку. Фигурные лишь группируют команды в этой оболочке.</translation>
    </message>
    <message>
        <source>A script runs in a process of its own, so its variables end with it.</source>
        <translation>Сценарий работает в своём процессе, и его переменные исчезают вместе с ним.</translation>
    </message>
    <message>
        <source>Run `setup` in this very shell, so that `colour` stays set.</source>
        <translation>Выполните `setup` в этой самой оболочке, чтобы `colour` осталась заданной.</translation>
    </message>
    <message>
        <source>The environment</source>
        <translation>Окружение</translation>
    </message>
    <message>
        <source>A program does not see the shell&apos;s variables. It gets a copy of those that are exported: its environment.</source>
        <translation>Программа не видит переменных оболочки. Она получает копию экспортированных — своё окружение.</translation>
    </message>
    <message>
        <source>`who` is set in the shell, but not exported.</source>
        <translation>`who` задана в оболочке, но не экспортирована.</translation>
    </message>
    <message>
        <source>Once it is exported, every program gets it.</source>
        <translation>После экспорта её получает каждая программа.</translation>
    </message>
    <message>
        <source>Make `./greet` greet Grace, and leave the shell&apos;s `who` as it is.</source>
        <translation>Пусть `./greet` поприветствует Grace, а `who` в оболочке останется прежней.</translation>
    </message>
    <message>
        <source>Exit status</source>
        <translation>Код возврата</translation>
    </message>
    <message>
        <source>Every command ends with a number, which `$?` holds. Zero means success, and `&amp;&amp;`, `||` and `if` go by that.</source>
        <translation>Каждая команда завершается числом, которое хранит `$?`. Ноль — успех; на это и смотрят `&amp;&amp;`, `||` и `if`.</translation>
    </message>
    <message>
        <source>127 means that the command was not found, and 126 that it could not be run.</source>
        <translation>127 означает, что команда не найдена, а 126 — что её нельзя запустить.</translation>
    </message>
    <message>
        <source>`a &amp;&amp; b || c` also runs `c` when `b` fails. The status is that of the last command that ran.</source>
        <translation>`a &amp;&amp; b || c` выполняет `c` и тогда, когда ошибку даёт `b`. Код возврата — от последней выполненной команды.</translation>
    </message>
    <message>
        <source>Make a command end with status 126. `notes.txt` is not executable.</source>
        <translation>Добейтесь, чтобы команда завершилась с кодом 126. Файл `notes.txt` не исполняемый.</translation>
    </message>
    <message>
        <source>Signals and traps</source>
        <translation>Сигналы и ловушки</translation>
    </message>
    <message>
        <source>A signal interrupts a process, and most signals end it. `trap` names a command for the shell to run instead.</source>
        <translation>Сигнал прерывает процесс, и большинство сигналов его завершает. `trap` задаёт команду, которую оболочка выполнит вместо этого.</translation>
    </message>
    <message>
        <source>The trap runs between two commands, and the shell then goes on.</source>
        <translation>Ловушка выполняется между двумя командами, после чего оболочка продолжает.</translation>
    </message>
    <message>
        <source>An `EXIT` trap runs however the shell ends, and leaves its status alone.</source>
        <translation>Ловушка `EXIT` срабатывает при любом завершении оболочки и не меняет её код.</translation>
    </message>
    <message>
        <source>Set a trap for `USR2`, and make it run.</source>
        <translation>Поставьте ловушку на `USR2` и заставьте её сработать.</translation>
    </message>
    <message>
        <source>Job control</source>
        <translation>Управление заданиями</translation>
    </message>
    <message>
        <source>Each pipeline is a job. `&amp;` starts one in the background, Ctrl+Z stops the one in front, and `fg` and `bg` continue it.</source>
        <translation>Каждый конвейер — задание. `&amp;` запускает его в фоне, Ctrl+Z останавливает активное, а `fg` и `bg` продолжают его.</translation>
    </message>
    <message>
        <source>The shell does not wait for a background job. The status only says that it was started.</source>
        <translation>Оболочка не ждёт фоновое задание. Код говорит лишь о том, что оно запущено.</translation>
    </message>
    <message>
        <source>`%1` names the job, and `wait` gives its status: 128 plus 15, the number of SIGTERM.</source>
        <translation>`%1` называет задание, а `wait` даёт его код: 128 плюс 15, номер SIGTERM.</translation>
    </message>
    <message>
        <source>Run `sleep 200`, stop it with Ctrl+Z, and let it go on in the background.</source>
        <translation>Запустите `sleep 200`, остановите через Ctrl+Z и продолжите в фоне.</translation>
    </message>
    <message>
        <source>Start-up files</source>
        <translation>Файлы запуска</translation>
    </message>
    <message>
        <source>A login shell reads `~/.bash_profile`, another interactive shell reads `~/.bashrc`, and a script reads neither. This folder has both.</source>
        <translation>Оболочка входа читает `~/.bash_profile`, другая интерактивная — `~/.bashrc`, а сценарий — ни то, ни другое. В этом каталоге есть оба.</translation>
    </message>
    <message>
        <source>This shell is not interactive, so it read no file. That is why scripts do not know your aliases.</source>
        <translation>Эта оболочка не интерактивная и ничего не читала. Поэтому сценарии и не знают ваших псевдонимов.</translation>
    </message>
    <message>
        <source>A shell that is not interactive reads only the file that `BASH_ENV` names.</source>
        <translation>Неинтерактивная оболочка читает только файл, указанный в `BASH_ENV`.</translation>
    </message>
    <message>
        <source>Start a login shell, with `bash -l`, that runs `echo &quot;[$from]&quot;`.</source>
        <translation>Запустите через `bash -l` оболочку входа, которая выполнит `echo &quot;[$from]&quot;`.</translation>
    </message>
    <message>
        <source>Finding a bug with the debugger</source>
        <translation>Поиск ошибки в отладчике</translation>
    </message>
    <message>
        <source>`total.sh`, now in the editor, should add up the three prices in `prices.txt`: 10, 20 and 30.</source>
        <translation>Открытый в редакторе `total.sh` должен сложить три цены из `prices.txt`: 10, 20 и 30.</translation>
    </message>
    <message>
        <source>That is wrong. Click beside line 5, press F5, and watch `total` as you step with F10. F8 steps back, and F11 enters `add`.</source>
        <translation>Это неверно. Щёлкните рядом со строкой 5, нажмите F5 и следите за `total`, шагая по F10. F8 — шаг назад, F11 — вход в `add`.</translation>
    </message>
    <message>
        <source>Fix the script, save it, and run `. ./total.sh` here again.</source>
        <translation>Исправьте сценарий, сохраните его и снова выполните здесь `. ./total.sh`.</translation>
    </message>
</context>
<context>
    <name>LookupPage</name>
    <message>
        <source>See which command a name means</source>
        <translation>Узнайте, какую команду означает имя</translation>
    </message>
    <message>
        <source>The shell tries aliases, keywords, functions, builtins and each directory of PATH in turn. Run a command to see its search, and what it hid.</source>
        <translation>Оболочка по очереди пробует псевдонимы, ключевые слова, функции, встроенные команды и каталоги PATH. Выполните команду, чтобы увидеть поиск и то, что скрыто.</translation>
    </message>
    <message>
        <source>Commands inside it</source>
        <translation>Команды внутри</translation>
    </message>
    <message>
        <source>Nothing was looked up</source>
        <translation>Поиска не было</translation>
    </message>
    <message>
        <source>Expansion failed before the search began.</source>
        <translation>Раскрытие не удалось ещё до поиска.</translation>
    </message>
    <message>
        <source>This command has no name to search for.</source>
        <translation>У этой команды нет имени для поиска.</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>Псевдоним</translation>
    </message>
    <message>
        <source>Keyword</source>
        <translation>Ключевое слово</translation>
    </message>
    <message>
        <source>Special builtin</source>
        <translation>Спец. встроенная</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Функция</translation>
    </message>
    <message>
        <source>Builtin</source>
        <translation>Встроенная</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Hash table</source>
        <translation>Хеш-таблица</translation>
    </message>
    <message>
        <source>Handler</source>
        <translation>Обработчик</translation>
    </message>
    <message>
        <source>Script</source>
        <translation>Сценарий</translation>
    </message>
    <message>
        <source>Interpreter</source>
        <translation>Интерпретатор</translation>
    </message>
    <message>
        <source>Cannot be run</source>
        <translation>Нельзя запустить</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>Не найдено</translation>
    </message>
    <message>
        <source>The search, in order</source>
        <translation>Поиск по порядку</translation>
    </message>
    <message>
        <source>not there</source>
        <translation>нет</translation>
    </message>
</context>
<context>
    <name>NoteSettings</name>
    <message>
        <source>An unquoted value is split into words</source>
        <translation>Значение без кавычек разбито на слова</translation>
    </message>
    <message>
        <source>An unquoted value is replaced by file names</source>
        <translation>Значение без кавычек заменено именами файлов</translation>
    </message>
    <message>
        <source>An empty word vanishes from [ ]</source>
        <translation>Пустое слово исчезло из [ ]</translation>
    </message>
    <message>
        <source>A pattern matches no file</source>
        <translation>Шаблон не совпал ни с одним файлом</translation>
    </message>
    <message>
        <source>An assignment is lost in a pipeline or subshell</source>
        <translation>Присваивание потеряно в конвейере или подоболочке</translation>
    </message>
    <message>
        <source>local or export hides a failure</source>
        <translation>local или export скрывает ошибку</translation>
    </message>
    <message>
        <source>set -e is suppressed</source>
        <translation>set -e не действует</translation>
    </message>
    <message>
        <source>A file is emptied before it is read</source>
        <translation>Файл очищен до чтения</translation>
    </message>
    <message>
        <source>A variable stands in a brace range</source>
        <translation>В диапазоне скобок стоит переменная</translation>
    </message>
    <message>
        <source>A leading zero makes a number octal</source>
        <translation>Ведущий ноль делает число восьмеричным</translation>
    </message>
    <message>
        <source>A word has a carriage return</source>
        <translation>В слове есть возврат каретки</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Замечания</translation>
    </message>
    <message>
        <source>Show a note when</source>
        <translation>Показывать замечание, когда</translation>
    </message>
</context>
<context>
    <name>RedirectionsPage</name>
    <message>
        <source>This command has no redirections</source>
        <translation>У этой команды нет перенаправлений</translation>
    </message>
    <message>
        <source>See where output goes</source>
        <translation>Узнайте, куда идёт вывод</translation>
    </message>
    <message>
        <source>Each redirection and each pipe is drawn here in turn, from left to right. Try this, and then the two in the other order:</source>
        <translation>Здесь по очереди, слева направо, рисуются перенаправления и каналы. Попробуйте это, а затем поменяйте их местами:</translation>
    </message>
    <message>
        <source>pipe in</source>
        <translation>канал на входе</translation>
    </message>
    <message>
        <source>pipe out</source>
        <translation>канал на выходе</translation>
    </message>
    <message>
        <source>At the start</source>
        <translation>В начале</translation>
    </message>
    <message>
        <source>The pipeline</source>
        <translation>Конвейер</translation>
    </message>
    <message>
        <source>Nothing is written to this pipe</source>
        <translation>В этот канал ничего не пишется</translation>
    </message>
    <message>
        <source>%1 → pipe → stdin</source>
        <translation>%1 → канал → stdin</translation>
    </message>
</context>
<context>
    <name>RunSettings</name>
    <message>
        <source>The arguments have a quote or bracket that is not closed.</source>
        <translation>В аргументах не закрыта кавычка или скобка.</translation>
    </message>
    <message>
        <source>Put quotes around any of ; &amp; | &lt; &gt; ( ) in the arguments.</source>
        <translation>Возьмите в кавычки символы ; &amp; | &lt; &gt; ( ) в аргументах.</translation>
    </message>
    <message>
        <source>Arguments are not expanded. Write out %1, or put it in single quotes.</source>
        <translation>Аргументы не раскрываются. Впишите значение %1 или возьмите в одинарные кавычки.</translation>
    </message>
    <message>
        <source>The working directory %1 does not exist.</source>
        <translation>Рабочего каталога %1 не существует.</translation>
    </message>
    <message>
        <source>The environment line “%1” is not of the form NAME=value.</source>
        <translation>Строка окружения «%1» не имеет вида NAME=value.</translation>
    </message>
</context>
<context>
    <name>ScriptFile</name>
    <message>
        <source>%1 is a folder.</source>
        <translation>%1 — каталог.</translation>
    </message>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation>%1 — не обычный файл.</translation>
    </message>
    <message>
        <source>%1 is larger than the %2 MB that the editor opens.</source>
        <translation>%1 больше %2 МБ, которые открывает редактор.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Не удалось прочитать %1: %2.</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2. The file is unchanged.</source>
        <translation>Не удалось сохранить %1: %2. Файл не изменён.</translation>
    </message>
</context>
<context>
    <name>Sentence</name>
    <message>
        <source>The shell first cuts the command into words, at blanks that are not quoted.</source>
        <translation>Сначала оболочка режет команду на слова по пробелам вне кавычек.</translation>
    </message>
    <message>
        <source>History expansion replaces a ! reference with text from an earlier line, before anything else is read.</source>
        <translation>Подстановка из истории раньше всего заменяет ссылку с ! текстом прежней строки.</translation>
    </message>
    <message>
        <source>%1 is an alias, so its text %2 takes its place while the line is read.</source>
        <translation>%1 — псевдоним, поэтому при чтении строки его заменяет текст %2.</translation>
    </message>
    <message>
        <source>Braces make one word for each item or each step of a range, whether or not such files exist.</source>
        <translation>Скобки дают по слову на каждый элемент или шаг диапазона, есть такие файлы или нет.</translation>
    </message>
    <message>
        <source>An unquoted ~ at the start of a word becomes a directory, usually your home.</source>
        <translation>~ без кавычек в начале слова становится каталогом, обычно домашним.</translation>
    </message>
    <message>
        <source>Each $name is replaced by its value, from left to right.</source>
        <translation>Каждое $name заменяется своим значением, слева направо.</translation>
    </message>
    <message>
        <source>The commands in $(...) run in a subshell, and their output takes their place, without its final newlines.</source>
        <translation>Команды в $(...) выполняются в подоболочке и заменяются своим выводом без конечных переводов строки.</translation>
    </message>
    <message>
        <source>Arithmetic is worked out in whole numbers, and the result takes its place.</source>
        <translation>Арифметика вычисляется в целых числах и заменяется результатом.</translation>
    </message>
    <message>
        <source>The commands in &lt;(...) or &gt;(...) start on a pipe, and a file name for that pipe takes their place.</source>
        <translation>Команды в &lt;(...) или &gt;(...) запускаются на канале и заменяются именем файла этого канала.</translation>
    </message>
    <message>
        <source>The remaining substitutions are made, from left to right.</source>
        <translation>Остальные подстановки выполняются слева направо.</translation>
    </message>
    <message>
        <source>What unquoted expansions gave is cut into words at the characters of IFS, here %1; one that gave nothing vanishes.</source>
        <translation>Результаты раскрытий без кавычек режутся по символам IFS, здесь %1; пустой результат исчезает.</translation>
    </message>
    <message>
        <source>A word with an unquoted *, ? or [...] is replaced by the file names that match it, in sorted order.</source>
        <translation>Слово с *, ? или [...] без кавычек заменяется подходящими именами файлов по порядку.</translation>
    </message>
    <message>
        <source>The quotes and backslashes that you typed have done their job and are removed; those inside values stay.</source>
        <translation>Набранные кавычки и обратные косые черты сделали своё дело и удаляются; те, что внутри значений, остаются.</translation>
    </message>
    <message>
        <source>These are the words that the command received.</source>
        <translation>Эти слова получила команда.</translation>
    </message>
    <message>
        <source>These are the values that the shell used.</source>
        <translation>Эти значения использовала оболочка.</translation>
    </message>
    <message>
        <source>Expansion failed, so the command did not run.</source>
        <translation>Раскрытие не удалось, и команда не выполнялась.</translation>
    </message>
    <message>
        <source>Nothing here calls for this stage.</source>
        <translation>Для этого этапа здесь ничего нет.</translation>
    </message>
    <message>
        <source>A command&apos;s words go through every stage.</source>
        <translation>Слова команды проходят все этапы.</translation>
    </message>
    <message>
        <source>In an assignment there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>В присваивании нет раскрытия скобок, разбиения на слова и раскрытия путей.</translation>
    </message>
    <message>
        <source>An assignment given to declare, local, export or readonly is neither split nor matched against file names.</source>
        <translation>Присваивание в declare, local, export или readonly не разбивается и не сверяется с именами файлов.</translation>
    </message>
    <message>
        <source>The items of a list go through every stage, like a command&apos;s words.</source>
        <translation>Элементы списка проходят все этапы, как слова команды.</translation>
    </message>
    <message>
        <source>A redirection&apos;s target goes through every stage, and must end as exactly one word.</source>
        <translation>Цель перенаправления проходит все этапы и должна дать ровно одно слово.</translation>
    </message>
    <message>
        <source>In a here-document only $ and ` expand; quotes are ordinary text, and nothing is split.</source>
        <translation>Во встроенном документе раскрываются только $ и `; кавычки — обычный текст, и ничто не разбивается.</translation>
    </message>
    <message>
        <source>In a here-string there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>Во встроенной строке нет раскрытия скобок, разбиения на слова и раскрытия путей.</translation>
    </message>
    <message>
        <source>In case there is no brace expansion, word splitting or pathname expansion; patterns match the word, not files.</source>
        <translation>В case нет раскрытия скобок, разбиения и раскрытия путей; шаблоны сверяются со словом, а не с файлами.</translation>
    </message>
    <message>
        <source>Inside [[ ]] there is no brace expansion, word splitting or pathname expansion.</source>
        <translation>Внутри [[ ]] нет раскрытия скобок, разбиения на слова и раскрытия путей.</translation>
    </message>
    <message>
        <source>Arithmetic is expanded as if in double quotes, and then worked out.</source>
        <translation>Арифметика раскрывается как в двойных кавычках, а затем вычисляется.</translation>
    </message>
    <message>
        <source>This word is expanded to one value, without word splitting or pathname expansion.</source>
        <translation>Это слово раскрывается в одно значение, без разбиения и раскрытия путей.</translation>
    </message>
    <message>
        <source>%1 stands for the directory %2.</source>
        <translation>%1 означает каталог %2.</translation>
    </message>
    <message>
        <source>%1 holds %2.</source>
        <translation>%1 содержит %2.</translation>
    </message>
    <message>
        <source>%1 has this many elements: %2.</source>
        <translation>Элементов в %1: %2.</translation>
    </message>
    <message>
        <source>%1 is not set, so it gives nothing.</source>
        <translation>%1 не задана и ничего не даёт.</translation>
    </message>
    <message>
        <source>The value of %1 names the variable that is read.</source>
        <translation>Значение %1 — имя переменной, которая читается.</translation>
    </message>
    <message>
        <source># gives the length of %1: its characters, or for a whole array its elements.</source>
        <translation># даёт длину %1: число символов, а для целого массива — элементов.</translation>
    </message>
    <message>
        <source>%1 has no value, so the default is used.</source>
        <translation>У %1 нет значения, поэтому берётся значение по умолчанию.</translation>
    </message>
    <message>
        <source>%1 has a value, so the word after the operator is not even expanded.</source>
        <translation>У %1 есть значение, поэтому слово после оператора даже не раскрывается.</translation>
    </message>
    <message>
        <source>%1 has no value, so the default is assigned to it and used.</source>
        <translation>У %1 нет значения, поэтому значение по умолчанию присваивается и используется.</translation>
    </message>
    <message>
        <source>%1 must have a value, or the command fails with a message.</source>
        <translation>У %1 должно быть значение, иначе команда завершится с сообщением об ошибке.</translation>
    </message>
    <message>
        <source>%1 has a value, so the word after + is used in its place.</source>
        <translation>У %1 есть значение, поэтому вместо него берётся слово после +.</translation>
    </message>
    <message>
        <source>%1 has no value, so + gives nothing.</source>
        <translation>У %1 нет значения, поэтому + ничего не даёт.</translation>
    </message>
    <message>
        <source># removes the shortest match of the pattern from the start of %1.</source>
        <translation># удаляет кратчайшее совпадение с шаблоном в начале %1.</translation>
    </message>
    <message>
        <source>## removes the longest match of the pattern from the start of %1.</source>
        <translation>## удаляет самое длинное совпадение с шаблоном в начале %1.</translation>
    </message>
    <message>
        <source>% removes the shortest match of the pattern from the end of %1.</source>
        <translation>% удаляет кратчайшее совпадение с шаблоном в конце %1.</translation>
    </message>
    <message>
        <source>%% removes the longest match of the pattern from the end of %1.</source>
        <translation>%% удаляет самое длинное совпадение с шаблоном в конце %1.</translation>
    </message>
    <message>
        <source>/ replaces the first match of the pattern in %1.</source>
        <translation>/ заменяет первое совпадение с шаблоном в %1.</translation>
    </message>
    <message>
        <source>// replaces every match of the pattern in %1.</source>
        <translation>// заменяет все совпадения с шаблоном в %1.</translation>
    </message>
    <message>
        <source>/# replaces a match of the pattern at the start of %1.</source>
        <translation>/# заменяет совпадение с шаблоном в начале %1.</translation>
    </message>
    <message>
        <source>/% replaces a match of the pattern at the end of %1.</source>
        <translation>/% заменяет совпадение с шаблоном в конце %1.</translation>
    </message>
    <message>
        <source>The pattern does not match, so the value of %1 is used whole.</source>
        <translation>Шаблон не совпал, поэтому значение %1 берётся целиком.</translation>
    </message>
    <message>
        <source>:offset:length takes a part of %1, counting from 0.</source>
        <translation>:offset:length берёт часть %1, считая с 0.</translation>
    </message>
    <message>
        <source>The operator changes the case of letters in %1: the first if it is single, all if it is doubled.</source>
        <translation>Оператор меняет регистр букв в %1: одиночный — первой, удвоенный — всех.</translation>
    </message>
    <message>
        <source>@%2 transforms the value of %1.</source>
        <translation>@%2 преобразует значение %1.</translation>
    </message>
    <message>
        <source>This lists the variables whose names start with %1.</source>
        <translation>Это список переменных, чьи имена начинаются с %1.</translation>
    </message>
    <message>
        <source>This lists the indices or keys of %1.</source>
        <translation>Это список индексов или ключей %1.</translation>
    </message>
    <message>
        <source>This is no form of ${...} that the shell knows.</source>
        <translation>Такой формы ${...} оболочка не знает.</translation>
    </message>
    <message>
        <source>The operand is expanded in its turn.</source>
        <translation>Операнд раскрывается в свою очередь.</translation>
    </message>
    <message>
        <source>The pattern is expanded first; its quoted parts match literally.</source>
        <translation>Сначала раскрывается шаблон; его части в кавычках совпадают буквально.</translation>
    </message>
    <message>
        <source>The replacement is expanded first.</source>
        <translation>Сначала раскрывается замена.</translation>
    </message>
    <message>
        <source>The subscript picks the element.</source>
        <translation>Индекс выбирает элемент.</translation>
    </message>
    <message>
        <source>The expression is expanded before it is worked out.</source>
        <translation>Выражение раскрывается перед вычислением.</translation>
    </message>
    <message>
        <source>The pattern matched %1.</source>
        <translation>Шаблон совпал с %1.</translation>
    </message>
    <message>
        <source>The commands ended with status %1, and their output is used as it is.</source>
        <translation>Команды завершились с кодом %1, их вывод берётся как есть.</translation>
    </message>
    <message>
        <source>The commands ended with status %1; newlines trimmed from the end of their output: %2.</source>
        <translation>Команды завершились с кодом %1; убрано переводов строки в конце вывода: %2.</translation>
    </message>
    <message>
        <source>The commands run alongside, on a pipe that %1 names.</source>
        <translation>Команды работают параллельно, на канале с именем %1.</translation>
    </message>
    <message>
        <source>%1 comes to %2.</source>
        <translation>%1 равно %2.</translation>
    </message>
    <message>
        <source>%1 gives %2.</source>
        <translation>%1 даёт %2.</translation>
    </message>
    <message>
        <source>%1 could not be worked out.</source>
        <translation>Не удалось вычислить %1.</translation>
    </message>
    <message>
        <source>The word is cut at %1, which IFS holds.</source>
        <translation>Слово режется по %1 из IFS.</translation>
    </message>
    <message>
        <source>%1 gave nothing and is not quoted, so no word is left.</source>
        <translation>%1 ничего не дало и не в кавычках, поэтому слова не остаётся.</translation>
    </message>
    <message>
        <source>Names that match %1: %2.</source>
        <translation>Имён по шаблону %1: %2.</translation>
    </message>
    <message>
        <source>No file matches %1, so the pattern stays as it is.</source>
        <translation>Нет файлов по шаблону %1, поэтому он остаётся как есть.</translation>
    </message>
    <message>
        <source>No file matches %1 and nullglob is on, so the word is removed.</source>
        <translation>Нет файлов по шаблону %1, и включена nullglob, поэтому слово удаляется.</translation>
    </message>
    <message>
        <source>No file matches %1 and failglob is on, so the command fails.</source>
        <translation>Нет файлов по шаблону %1, и включена failglob, поэтому команда даёт ошибку.</translation>
    </message>
    <message>
        <source>set -f is on, so %1 is not matched against files.</source>
        <translation>Включено set -f, поэтому %1 не сверяется с файлами.</translation>
    </message>
    <message>
        <source>The wildcards in %1 are quoted, so they stay literal.</source>
        <translation>Метасимволы в %1 в кавычках и остаются буквальными.</translation>
    </message>
    <message>
        <source>%1 is true.</source>
        <translation>%1 — истина.</translation>
    </message>
    <message>
        <source>%1 is false.</source>
        <translation>%1 — ложь.</translation>
    </message>
    <message>
        <source>The pattern %1 matches.</source>
        <translation>Шаблон %1 совпадает.</translation>
    </message>
    <message>
        <source>The pattern %1 does not match.</source>
        <translation>Шаблон %1 не совпадает.</translation>
    </message>
    <message>
        <source>%1 is not known until the command runs.</source>
        <translation>%1 неизвестно до запуска команды.</translation>
    </message>
    <message>
        <source>%1 is an alias for %2.</source>
        <translation>%1 — псевдоним для %2.</translation>
    </message>
    <message>
        <source>No alias applies to %1.</source>
        <translation>Для %1 псевдонима нет.</translation>
    </message>
    <message>
        <source>%1 is a keyword, which the parser recognises before any search.</source>
        <translation>%1 — ключевое слово, которое распознаётся при разборе, до всякого поиска.</translation>
    </message>
    <message>
        <source>%1 is not read as a keyword.</source>
        <translation>%1 не читается как ключевое слово.</translation>
    </message>
    <message>
        <source>%1 is a special builtin, which in POSIX mode comes before functions.</source>
        <translation>%1 — специальная встроенная команда; в режиме POSIX она идёт раньше функций.</translation>
    </message>
    <message>
        <source>%1 is no special builtin.</source>
        <translation>%1 — не специальная встроенная команда.</translation>
    </message>
    <message>
        <source>%1 is a function, and runs in this shell.</source>
        <translation>%1 — функция, она выполняется в этой оболочке.</translation>
    </message>
    <message>
        <source>No function is named %1.</source>
        <translation>Функции %1 нет.</translation>
    </message>
    <message>
        <source>%1 is built into the shell, so no program starts.</source>
        <translation>%1 встроена в оболочку, поэтому программа не запускается.</translation>
    </message>
    <message>
        <source>No builtin is named %1.</source>
        <translation>Встроенной команды %1 нет.</translation>
    </message>
    <message>
        <source>%1 has a slash, so it names the file itself and PATH is not searched.</source>
        <translation>В %1 есть косая черта, значит это сам файл, и PATH не просматривается.</translation>
    </message>
    <message>
        <source>The hash table remembers %1 from an earlier search.</source>
        <translation>Хеш-таблица помнит %1 с прошлого поиска.</translation>
    </message>
    <message>
        <source>The hash table does not have %1.</source>
        <translation>В хеш-таблице нет %1.</translation>
    </message>
    <message>
        <source>%1, found on PATH.</source>
        <translation>%1, найдено в PATH.</translation>
    </message>
    <message>
        <source>There is no %1.</source>
        <translation>%1 не существует.</translation>
    </message>
    <message>
        <source>%1 exists but may not be executed.</source>
        <translation>%1 существует, но его нельзя исполнять.</translation>
    </message>
    <message>
        <source>%1 is passed over.</source>
        <translation>%1 пропускается.</translation>
    </message>
    <message>
        <source>Nothing was found, so command_not_found_handle runs.</source>
        <translation>Ничего не найдено, поэтому выполняется command_not_found_handle.</translation>
    </message>
    <message>
        <source>There is no command_not_found_handle to fall back on.</source>
        <translation>Запасной функции command_not_found_handle нет.</translation>
    </message>
    <message>
        <source>%1 has no #! line and is no binary, so the shell runs it as a script.</source>
        <translation>В %1 нет строки #!, и он не двоичный, поэтому оболочка выполняет его как сценарий.</translation>
    </message>
    <message>
        <source>Its #! line hands it to %1.</source>
        <translation>Строка #! передаёт его %1.</translation>
    </message>
    <message>
        <source>Its #! line names %1, which does not exist.</source>
        <translation>Строка #! называет %1, которого не существует.</translation>
    </message>
    <message>
        <source>The function %1 is hidden by it.</source>
        <translation>Этим скрыта функция %1.</translation>
    </message>
    <message>
        <source>The builtin %1 is hidden by it.</source>
        <translation>Этим скрыта встроенная команда %1.</translation>
    </message>
    <message>
        <source>The program %1 is hidden by it.</source>
        <translation>Этим скрыта программа %1.</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads from %2.</source>
        <translation>Дескриптор %1 теперь читает из %2.</translation>
    </message>
    <message>
        <source>Descriptor %1 now writes to %2, which is created or emptied first.</source>
        <translation>Дескриптор %1 теперь пишет в %2, который сначала создаётся или очищается.</translation>
    </message>
    <message>
        <source>Descriptor %1 now adds to the end of %2.</source>
        <translation>Дескриптор %1 теперь дописывает в конец %2.</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads and writes %2.</source>
        <translation>Дескриптор %1 теперь читает и пишет %2.</translation>
    </message>
    <message>
        <source>Descriptor %1 now leads where %2 leads at this moment: %3.</source>
        <translation>Дескриптор %1 теперь ведёт туда же, куда сейчас ведёт %2: %3.</translation>
    </message>
    <message>
        <source>Descriptor %1 is closed.</source>
        <translation>Дескриптор %1 закрыт.</translation>
    </message>
    <message>
        <source>Descriptor %1 now reads the text given with the command.</source>
        <translation>Дескриптор %1 теперь читает текст, заданный при команде.</translation>
    </message>
    <message>
        <source>%1 failed: %2.</source>
        <translation>Ошибка в %1: %2.</translation>
    </message>
    <message>
        <source>%1 ended with status %2.</source>
        <translation>%1: завершение с кодом %2.</translation>
    </message>
    <message>
        <source>The function %1 gives the status of return or of its last command: %2.</source>
        <translation>Функция %1 даёт код из return или своей последней команды: %2.</translation>
    </message>
    <message>
        <source>With no command to run, the status is %1.</source>
        <translation>Выполнять нечего, поэтому код равен %1.</translation>
    </message>
    <message>
        <source>The status is that of the last command that ran inside, or 0 if none did: %1.</source>
        <translation>Код берётся от последней выполненной внутри команды, а если таких не было — 0: %1.</translation>
    </message>
    <message>
        <source>A pipeline&apos;s status is that of its last stage; the stages gave %1.</source>
        <translation>Код конвейера — код последнего звена; звенья дали %1.</translation>
    </message>
    <message>
        <source>With pipefail the last stage that failed counts, here stage %1; the stages gave %2.</source>
        <translation>При pipefail учитывается последнее звено с ошибкой, здесь %1; звенья дали %2.</translation>
    </message>
    <message>
        <source>[[ ]] gives 0 for true, 1 for false and 2 for an error: here %1.</source>
        <translation>[[ ]] даёт 0 для истины, 1 для лжи и 2 при ошибке: здесь %1.</translation>
    </message>
    <message>
        <source>(( )) gives 1 when the result is zero, and 0 otherwise: here %1.</source>
        <translation>(( )) даёт 1, если результат равен нулю, иначе 0: здесь %1.</translation>
    </message>
    <message>
        <source>Defining a function runs none of it; the status is %1.</source>
        <translation>Определение функции ничего в ней не выполняет; код равен %1.</translation>
    </message>
    <message>
        <source>With no command to run, the status is that of the last command substitution: %1.</source>
        <translation>Выполнять нечего, поэтому код берётся от последней подстановки команды: %1.</translation>
    </message>
    <message>
        <source>! turns success into 1 and any failure into 0.</source>
        <translation>! превращает успех в 1, а любую ошибку в 0.</translation>
    </message>
    <message>
        <source>It was ended by %1, and the status is 128 + %2.</source>
        <translation>Завершено сигналом %1, код равен 128 + %2.</translation>
    </message>
    <message>
        <source>It was stopped by %1 and is now a job; the status is 128 + %2.</source>
        <translation>Остановлено сигналом %1 и стало заданием; код равен 128 + %2.</translation>
    </message>
    <message>
        <source>A redirection failed, so the command did not run.</source>
        <translation>Перенаправление не удалось, и команда не выполнялась.</translation>
    </message>
    <message>
        <source>An expansion failed, so the command did not run.</source>
        <translation>Раскрытие не удалось, и команда не выполнялась.</translation>
    </message>
    <message>
        <source>127 means that the command was not found.</source>
        <translation>127 означает, что команда не найдена.</translation>
    </message>
    <message>
        <source>The file was found but could not be run: %1.</source>
        <translation>Файл найден, но не запускается: %1.</translation>
    </message>
    <message>
        <source>The shell or subshell ended here, with status %1.</source>
        <translation>Оболочка или подоболочка завершилась здесь с кодом %1.</translation>
    </message>
    <message>
        <source>The line could not be parsed, so none of it ran.</source>
        <translation>Строку не удалось разобрать, и ничего из неё не выполнялось.</translation>
    </message>
    <message>
        <source>The process went away without reporting a status.</source>
        <translation>Процесс исчез, не сообщив код.</translation>
    </message>
    <message>
        <source>The program takes over the process of the shell, so its status goes straight to whoever started that.</source>
        <translation>Программа занимает процесс оболочки, поэтому её код сразу получает тот, кто запустил оболочку.</translation>
    </message>
    <message>
        <source>set -e is on and nothing tests this failure, so the shell exits.</source>
        <translation>Включено set -e, и эту ошибку ничто не проверяет, поэтому оболочка завершается.</translation>
    </message>
    <message>
        <source>set -e does not act inside the condition of if, while or until.</source>
        <translation>set -e не действует в условии if, while или until.</translation>
    </message>
    <message>
        <source>set -e does not act on the left of &amp;&amp; or ||.</source>
        <translation>set -e не действует слева от &amp;&amp; или ||.</translation>
    </message>
    <message>
        <source>set -e does not act under !.</source>
        <translation>set -e не действует под !.</translation>
    </message>
    <message>
        <source>set -e is switched off inside $(...) unless inherit_errexit is on.</source>
        <translation>Внутри $(...) set -e выключено, если не включена inherit_errexit.</translation>
    </message>
    <message>
        <source>Subshells and commands get the default action.</source>
        <translation>Подоболочки и команды получают действие по умолчанию.</translation>
    </message>
    <message>
        <source>Subshells and commands ignore it too.</source>
        <translation>Подоболочки и команды тоже его игнорируют.</translation>
    </message>
    <message>
        <source>It was ignored when the shell started, so a script cannot trap it, and subshells and commands ignore it too.</source>
        <translation>Он игнорировался при запуске оболочки, поэтому сценарий не может его перехватить, а подоболочки и команды тоже его игнорируют.</translation>
    </message>
    <message>
        <source>The trap is this shell&apos;s alone: subshells and commands get the default action.</source>
        <translation>Ловушка есть только у этой оболочки: подоболочки и команды получают действие по умолчанию.</translation>
    </message>
    <message>
        <source>Functions and subshells inherit the trap, because %1 is on.</source>
        <translation>Функции и подоболочки наследуют ловушку, так как включено %1.</translation>
    </message>
    <message>
        <source>Functions and subshells do not inherit the trap unless %1 is on.</source>
        <translation>Функции и подоболочки не наследуют ловушку, если не включено %1.</translation>
    </message>
    <message>
        <source>%1 is not quoted, so one value became %2 words.</source>
        <translation>%1 не в кавычках, поэтому значение распалось на слова: %2.</translation>
    </message>
    <message>
        <source>Write &quot;%1&quot;.</source>
        <translation>Пишите &quot;%1&quot;.</translation>
    </message>
    <message>
        <source>%1 is not quoted, so the %2 in its value was replaced by file names.</source>
        <translation>%1 не в кавычках, поэтому %2 в значении заменено именами файлов.</translation>
    </message>
    <message>
        <source>%1 is empty and not quoted, so the test got one word fewer.</source>
        <translation>%1 пусто и не в кавычках, поэтому проверка получила на слово меньше.</translation>
    </message>
    <message>
        <source>No file matches %1, so the pattern itself was passed on.</source>
        <translation>Нет файлов по шаблону %1, поэтому передан сам шаблон.</translation>
    </message>
    <message>
        <source>Quote it if you mean the text; use shopt -s nullglob if no match should give no word.</source>
        <translation>Если нужен текст, возьмите его в кавычки; чтобы без совпадений слова не было, включите shopt -s nullglob.</translation>
    </message>
    <message>
        <source>%1 was assigned in a stage of a pipeline, which is a subshell, so that value is gone here.</source>
        <translation>%1 присвоена в звене конвейера, то есть в подоболочке, и здесь этого значения уже нет.</translation>
    </message>
    <message>
        <source>Feed the command with &lt; &lt;(...) or &lt;&lt;&lt; instead of a pipe.</source>
        <translation>Подайте ввод через &lt; &lt;(...) или &lt;&lt;&lt; вместо канала.</translation>
    </message>
    <message>
        <source>%1 was assigned in a subshell, so that value is gone here.</source>
        <translation>%1 присвоена в подоболочке, и здесь этого значения уже нет.</translation>
    </message>
    <message>
        <source>Assign it in this shell, grouping with { ...; }, or print the value and capture it.</source>
        <translation>Присвойте её в этой оболочке, группируя через { ...; }, или выведите значение и перехватите его.</translation>
    </message>
    <message>
        <source>The substitution failed with status %2, but %1 hid that behind its own 0.</source>
        <translation>Подстановка дала ошибку с кодом %2, но %1 скрыла это своим нулём.</translation>
    </message>
    <message>
        <source>Use two commands: %1 %2, and %2=$(...).</source>
        <translation>Разделите на две команды: %1 %2 и %2=$(...).</translation>
    </message>
    <message>
        <source>%1 failed and this command still ran: set -e is off in everything that a tested command runs.</source>
        <translation>%1 дала ошибку, а эта команда всё же выполнилась: set -e не действует внутри проверяемой команды.</translation>
    </message>
    <message>
        <source>%1 failed and this command still ran: set -e is off inside $(...).</source>
        <translation>%1 дала ошибку, а эта команда всё же выполнилась: set -e выключено внутри $(...).</translation>
    </message>
    <message>
        <source>Add || return or || exit to the command that may fail.</source>
        <translation>Добавьте || return или || exit к команде, которая может дать ошибку.</translation>
    </message>
    <message>
        <source>Use shopt -s inherit_errexit.</source>
        <translation>Включите shopt -s inherit_errexit.</translation>
    </message>
    <message>
        <source>&gt; emptied %1 before the command could read it.</source>
        <translation>&gt; очистил %1 раньше, чем команда смогла его прочесть.</translation>
    </message>
    <message>
        <source>Write to another file, then move that over %1.</source>
        <translation>Пишите в другой файл, а затем переименуйте его в %1.</translation>
    </message>
    <message>
        <source>Braces expand before variables do, so %1 stayed one word.</source>
        <translation>Скобки раскрываются раньше переменных, поэтому %1 осталось одним словом.</translation>
    </message>
    <message>
        <source>Write for ((i = %1; i &lt;= %2; i++)), or use seq.</source>
        <translation>Пишите for ((i = %1; i &lt;= %2; i++)) или используйте seq.</translation>
    </message>
    <message>
        <source>%1 starts with a zero, so arithmetic reads it as octal.</source>
        <translation>%1 начинается с нуля, поэтому читается как восьмеричное.</translation>
    </message>
    <message>
        <source>Write 10#%1 to read it as decimal.</source>
        <translation>Пишите 10#%1, чтобы оно читалось как десятичное.</translation>
    </message>
    <message>
        <source>%1 ends in a carriage return, which is part of the word: it comes from Windows line ends.</source>
        <translation>%1 кончается возвратом каретки, и он часть слова: это след концов строк Windows.</translation>
    </message>
    <message>
        <source>Convert the file with dos2unix, or strip it with ${name%$&apos;\r&apos;}.</source>
        <translation>Преобразуйте файл через dos2unix или срежьте его: ${name%$&apos;\r&apos;}.</translation>
    </message>
</context>
<context>
    <name>StageLooks</name>
    <message>
        <source>Typed</source>
        <translation>Ввод</translation>
    </message>
    <message>
        <source>History</source>
        <translation>История</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>Псевдоним</translation>
    </message>
    <message>
        <source>Brace</source>
        <translation>Скобки</translation>
    </message>
    <message>
        <source>Tilde</source>
        <translation>Тильда</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Параметр</translation>
    </message>
    <message>
        <source>Command</source>
        <translation>Команда</translation>
    </message>
    <message>
        <source>Arithmetic</source>
        <translation>Арифметика</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Процесс</translation>
    </message>
    <message>
        <source>The rest</source>
        <translation>Остальное</translation>
    </message>
    <message>
        <source>Splitting</source>
        <translation>Разбиение</translation>
    </message>
    <message>
        <source>Pathname</source>
        <translation>Пути</translation>
    </message>
    <message>
        <source>Quotes</source>
        <translation>Кавычки</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Результат</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Аргументы</translation>
    </message>
    <message>
        <source>Assignment</source>
        <translation>Присваивание</translation>
    </message>
    <message>
        <source>Array elements</source>
        <translation>Элементы массива</translation>
    </message>
    <message>
        <source>Redirected to</source>
        <translation>Перенаправлено в</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Ввод</translation>
    </message>
    <message>
        <source>Items of the list</source>
        <translation>Элементы списка</translation>
    </message>
    <message>
        <source>Word to match</source>
        <translation>Сравниваемое слово</translation>
    </message>
    <message>
        <source>Patterns tried</source>
        <translation>Проверенные шаблоны</translation>
    </message>
    <message>
        <source>Operands</source>
        <translation>Операнды</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Выражение</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Значения</translation>
    </message>
</context>
<context>
    <name>StatusPage</name>
    <message>
        <source>See where an exit status came from</source>
        <translation>Узнайте, откуда взялся код возврата</translation>
    </message>
    <message>
        <source>Every command ends with a number, 0 for success. This panel traces that number, and says what set -e made of it.</source>
        <translation>Каждая команда завершается числом, 0 — успех. Панель показывает, откуда оно и как с ним обошлось set -e.</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>С %1</translation>
    </message>
    <message>
        <source>After %1, in process %2</source>
        <translation>Через %1, в процессе %2</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Почему</translation>
    </message>
    <message>
        <source>Each stage of the pipeline</source>
        <translation>Звенья конвейера</translation>
    </message>
    <message>
        <source>this one counts</source>
        <translation>учитывается это</translation>
    </message>
    <message>
        <source>%1 gave %2</source>
        <translation>%1 дала %2</translation>
    </message>
    <message>
        <source>The last command recorded inside it</source>
        <translation>Последняя записанная внутри команда</translation>
    </message>
</context>
<context>
    <name>TextCodec</name>
    <message>
        <source>Western (Latin-1, Windows-1252)</source>
        <translation>Западная (Latin-1, Windows-1252)</translation>
    </message>
    <message>
        <source>Cyrillic (Windows-1251)</source>
        <translation>Кириллица (Windows-1251)</translation>
    </message>
    <message>
        <source>Simplified Chinese (GBK)</source>
        <translation>Китайская упрощённая (GBK)</translation>
    </message>
    <message>
        <source>Japanese (Shift-JIS)</source>
        <translation>Японская (Shift-JIS)</translation>
    </message>
    <message>
        <source>Japanese (EUC-JP)</source>
        <translation>Японская (EUC-JP)</translation>
    </message>
    <message>
        <source>Cyrillic (KOI8-R)</source>
        <translation>Кириллица (KOI8-R)</translation>
    </message>
    <message>
        <source>Central European (Windows-1250)</source>
        <translation>Центральноевропейская (Windows-1250)</translation>
    </message>
    <message>
        <source>Traditional Chinese (Big5)</source>
        <translation>Китайская традиционная (Big5)</translation>
    </message>
    <message>
        <source>Korean (EUC-KR)</source>
        <translation>Корейская (EUC-KR)</translation>
    </message>
    <message>
        <source>UTF-8, other bytes as numbers</source>
        <translation>UTF-8, прочие байты числами</translation>
    </message>
</context>
<context>
    <name>Units</name>
    <message>
        <source>&lt;1 ms</source>
        <translation>&lt;1 мс</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 мс</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 с</translation>
    </message>
    <message>
        <source>%1 min %2 s</source>
        <translation>%1 мин %2 с</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 ч %2 мин</translation>
    </message>
</context>
<context>
    <name>VersionedFile</name>
    <message>
        <source>%1 cannot be read: %2.</source>
        <translation>Не удалось прочитать %1: %2.</translation>
    </message>
    <message>
        <source>%1 is not valid UTF-8.</source>
        <translation>%1 — некорректный UTF-8.</translation>
    </message>
    <message>
        <source>%1 is damaged (%2).</source>
        <translation>%1 повреждён (%2).</translation>
    </message>
    <message>
        <source>%1 is damaged (it has no version).</source>
        <translation>%1 повреждён (нет версии).</translation>
    </message>
    <message>
        <source>%1 was written by a newer Nacre.</source>
        <translation>%1 записан более новой версией Nacre.</translation>
    </message>
    <message>
        <source>It was left as it is.</source>
        <translation>Он оставлен как есть.</translation>
    </message>
    <message>
        <source>It was kept as %1.</source>
        <translation>Он сохранён как %1.</translation>
    </message>
    <message>
        <source>%1 was not saved, because the existing file could not be used.</source>
        <translation>%1 не сохранён, так как существующий файл непригоден.</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2.</source>
        <translation>Не удалось сохранить %1: %2.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ActionRegistry</name>
    <message>
        <source>File</source>
        <translation>Файл</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Правка</translation>
    </message>
    <message>
        <source>View</source>
        <translation>Вид</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Терминал</translation>
    </message>
    <message>
        <source>Panels</source>
        <translation>Панели</translation>
    </message>
    <message>
        <source>Debug</source>
        <translation>Отладка</translation>
    </message>
    <message>
        <source>Learn</source>
        <translation>Уроки</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Справка</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointDialog</name>
    <message>
        <source>Name</source>
        <translation>Имя</translation>
    </message>
    <message>
        <source>Only if</source>
        <translation>Только если</translation>
    </message>
    <message>
        <source>On hit</source>
        <translation>На срабатывании</translation>
    </message>
    <message>
        <source>5, &gt;5, or %5 for every fifth</source>
        <translation>5, &gt;5 или %5 для каждого пятого</translation>
    </message>
    <message>
        <source>Log instead</source>
        <translation>Только записать</translation>
    </message>
    <message>
        <source>now at $file</source>
        <translation>сейчас $file</translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation>Добавить точку останова</translation>
    </message>
    <message>
        <source>Edit Breakpoint</source>
        <translation>Изменить точку останова</translation>
    </message>
    <message>
        <source>Line %1 is reached</source>
        <translation>Достигнута строка %1</translation>
    </message>
    <message>
        <source>Pause when</source>
        <translation>Пауза, когда</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>Функция</translation>
    </message>
    <message>
        <source>Signal</source>
        <translation>Сигнал</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>Переменная</translation>
    </message>
    <message>
        <source>INT, or empty for any</source>
        <translation>INT или пусто для любого</translation>
    </message>
    <message>
        <source>Name the function.</source>
        <translation>Укажите функцию.</translation>
    </message>
    <message>
        <source>Name the variable, without a dollar sign.</source>
        <translation>Укажите переменную без знака доллара.</translation>
    </message>
    <message>
        <source>Write the hit as a number, alone or after one of &gt; &gt;= &lt; &lt;= %.</source>
        <translation>Укажите число — отдельно или после одного из &gt; &gt;= &lt; &lt;= %.</translation>
    </message>
    <message>
        <source>The condition is a command, or the inside of [[ ]] or (( )).</source>
        <translation>Условие — это команда либо содержимое [[ ]] или (( )).</translation>
    </message>
    <message>
        <source>The message is expanded and written to the console, and the script goes on.</source>
        <translation>Сообщение раскрывается и пишется в консоль, а сценарий продолжается.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointEditor</name>
    <message>
        <source>Edit Breakpoint…</source>
        <translation>Изменить точку останова…</translation>
    </message>
    <message>
        <source>Disable Breakpoint</source>
        <translation>Отключить точку останова</translation>
    </message>
    <message>
        <source>Enable Breakpoint</source>
        <translation>Включить точку останова</translation>
    </message>
    <message>
        <source>Remove Breakpoint</source>
        <translation>Удалить точку останова</translation>
    </message>
    <message>
        <source>Add Breakpoint</source>
        <translation>Добавить точку останова</translation>
    </message>
    <message>
        <source>Add Condition or Log Message…</source>
        <translation>Добавить условие или сообщение…</translation>
    </message>
    <message>
        <source>Breakpoint</source>
        <translation>Точка останова</translation>
    </message>
    <message>
        <source>Disabled breakpoint</source>
        <translation>Отключённая точка останова</translation>
    </message>
    <message>
        <source>It pauses on line %1, which has the command.</source>
        <translation>Пауза будет в строке %1, где стоит команда.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::BreakpointsView</name>
    <message>
        <source>Breakpoints</source>
        <translation>Точки останова</translation>
    </message>
    <message>
        <source>Click beside a line number to pause there. The + button adds breakpoints on functions, variables, failures and signals.</source>
        <translation>Щёлкните рядом с номером строки, чтобы остановиться там. Кнопка + добавляет точки останова на функциях, переменных, ошибках и сигналах.</translation>
    </message>
    <message>
        <source>off</source>
        <translation>выкл.</translation>
    </message>
    <message>
        <source>hits: %1</source>
        <translation>срабатываний: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CallStackView</name>
    <message>
        <source>Call stack</source>
        <translation>Стек вызовов</translation>
    </message>
    <message>
        <source>Shown while the script is paused.</source>
        <translation>Виден, пока сценарий на паузе.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CodeView</name>
    <message>
        <source>Script text</source>
        <translation>Текст сценария</translation>
    </message>
    <message>
        <source>Tab indents. F6 moves the focus on.</source>
        <translation>Tab делает отступ. F6 переводит фокус.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandHeader</name>
    <message>
        <source>The selected command</source>
        <translation>Выбранная команда</translation>
    </message>
    <message>
        <source>Where and when it ran</source>
        <translation>Где и когда выполнена</translation>
    </message>
    <message>
        <source>More for this command</source>
        <translation>Ещё для этой команды</translation>
    </message>
    <message>
        <source>Status %1</source>
        <translation>Код %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandList</name>
    <message>
        <source>Search commands</source>
        <translation>Поиск команд</translation>
    </message>
    <message>
        <source>Show only failures</source>
        <translation>Только ошибки</translation>
    </message>
    <message>
        <source>Commands</source>
        <translation>Команды</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Ещё</translation>
    </message>
    <message>
        <source>%1 commands came too fast to record.</source>
        <translation>Команд, слишком быстрых для записи: %1.</translation>
    </message>
    <message>
        <source>The oldest %1 were let go.</source>
        <translation>Отброшено самых старых: %1.</translation>
    </message>
    <message>
        <source>Some were not recorded while the panels were hidden.</source>
        <translation>Часть не записана, пока панели были скрыты.</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Ничего не найдено</translation>
    </message>
    <message>
        <source>No recorded command contains this text.</source>
        <translation>Ни в одной записанной команде нет этого текста.</translation>
    </message>
    <message>
        <source>No failures</source>
        <translation>Ошибок нет</translation>
    </message>
    <message>
        <source>None of the recorded commands has failed.</source>
        <translation>Ни одна записанная команда не дала ошибки.</translation>
    </message>
    <message>
        <source>No commands yet</source>
        <translation>Команд пока нет</translation>
    </message>
    <message>
        <source>What you run appears here, along with all that runs inside it.</source>
        <translation>Здесь появится всё, что вы запустите, и всё, что выполнится внутри.</translation>
    </message>
    <message>
        <source>%1 left out</source>
        <translation>пропущено %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandModel</name>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>%1
%2
Started at %3 in %4</source>
        <translation>%1
%2
Запущена в %3, каталог %4</translation>
    </message>
</context>
<context>
    <name>nacre::ui::CommandPalette</name>
    <message>
        <source>Type the name of an action</source>
        <translation>Введите название действия</translation>
    </message>
    <message>
        <source>No action has that name.</source>
        <translation>Действия с таким названием нет.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ConsoleView</name>
    <message>
        <source>Console output</source>
        <translation>Вывод консоли</translation>
    </message>
    <message>
        <source>Command for the paused shell</source>
        <translation>Команда для оболочки на паузе</translation>
    </message>
    <message>
        <source>Run a command in the paused shell</source>
        <translation>Выполнить команду в оболочке на паузе</translation>
    </message>
    <message>
        <source>Commands need a paused shell</source>
        <translation>Для команд нужна оболочка на паузе</translation>
    </message>
    <message>
        <source>A replay cannot run commands.</source>
        <translation>При повторе команды не выполняются.</translation>
    </message>
    <message>
        <source>No shell is paused.</source>
        <translation>Нет оболочки на паузе.</translation>
    </message>
    <message>
        <source>status %1</source>
        <translation>код %1</translation>
    </message>
    <message>
        <source>Earlier messages left out: %1</source>
        <translation>Пропущено ранних сообщений: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Course</name>
    <message>
        <source>Continue the Course</source>
        <translation>Продолжить курс</translation>
    </message>
    <message>
        <source>Go to the Lesson</source>
        <translation>Перейти к уроку</translation>
    </message>
    <message>
        <source>The lesson&apos;s files could not be written: %1</source>
        <translation>Не удалось записать файлы урока: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugActions</name>
    <message>
        <source>Debug</source>
        <translation>Отладка</translation>
    </message>
    <message>
        <source>Start Paused</source>
        <translation>Запуск с паузой</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Запуск</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Перезапустить</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Остановить</translation>
    </message>
    <message>
        <source>Run Settings…</source>
        <translation>Параметры запуска…</translation>
    </message>
    <message>
        <source>Step Over</source>
        <translation>Шаг с обходом</translation>
    </message>
    <message>
        <source>Step Into</source>
        <translation>Шаг с заходом</translation>
    </message>
    <message>
        <source>Step Out</source>
        <translation>Шаг с выходом</translation>
    </message>
    <message>
        <source>Step Through Expansion</source>
        <translation>Шаг по раскрытию</translation>
    </message>
    <message>
        <source>Skip Command</source>
        <translation>Пропустить команду</translation>
    </message>
    <message>
        <source>Run to Cursor</source>
        <translation>Выполнить до курсора</translation>
    </message>
    <message>
        <source>Step Back</source>
        <translation>Шаг назад</translation>
    </message>
    <message>
        <source>Step Back Into</source>
        <translation>Шаг назад с заходом</translation>
    </message>
    <message>
        <source>Continue Backwards</source>
        <translation>Продолжить назад</translation>
    </message>
    <message>
        <source>Go to Last Assignment</source>
        <translation>К последнему присваиванию</translation>
    </message>
    <message>
        <source>Return to the Present</source>
        <translation>Вернуться в настоящее</translation>
    </message>
    <message>
        <source>Toggle Breakpoint</source>
        <translation>Переключить точку останова</translation>
    </message>
    <message>
        <source>Condition or Log Message…</source>
        <translation>Условие или сообщение…</translation>
    </message>
    <message>
        <source>Add Breakpoint…</source>
        <translation>Добавить точку останова…</translation>
    </message>
    <message>
        <source>Show Value</source>
        <translation>Показать значение</translation>
    </message>
    <message>
        <source>Add Watch</source>
        <translation>Добавить наблюдение</translation>
    </message>
    <message>
        <source>Console of the Paused Shell</source>
        <translation>Консоль оболочки на паузе</translation>
    </message>
    <message>
        <source>Show Line Counts and Times</source>
        <translation>Показать счётчики и время строк</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Продолжить</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugSession</name>
    <message>
        <source>Its terminal was closed.</source>
        <translation>Его терминал закрыт.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugSidebar</name>
    <message>
        <source>Debugger</source>
        <translation>Отладчик</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>Процессы</translation>
    </message>
    <message>
        <source>Call stack</source>
        <translation>Стек вызовов</translation>
    </message>
    <message>
        <source>Filter by name</source>
        <translation>Фильтр по имени</translation>
    </message>
    <message>
        <source>Reveal values that look like secrets</source>
        <translation>Показать значения, похожие на секреты</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Переменные</translation>
    </message>
    <message>
        <source>Breakpoints and console</source>
        <translation>Точки останова и консоль</translation>
    </message>
    <message>
        <source>Breakpoints</source>
        <translation>Точки останова</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Консоль</translation>
    </message>
    <message>
        <source>Add a breakpoint</source>
        <translation>Добавить точку останова</translation>
    </message>
    <message>
        <source>Remove all breakpoints</source>
        <translation>Удалить все точки останова</translation>
    </message>
</context>
<context>
    <name>nacre::ui::DebugTree</name>
    <message>
        <source>changed</source>
        <translation>изменено</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Debugger</name>
    <message>
        <source>The recording has no earlier assignment to %1.</source>
        <translation>В записи нет более раннего присваивания %1.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorActions</name>
    <message>
        <source>Save Script</source>
        <translation>Сохранить сценарий</translation>
    </message>
    <message>
        <source>Save Script As…</source>
        <translation>Сохранить сценарий как…</translation>
    </message>
    <message>
        <source>Close Script</source>
        <translation>Закрыть сценарий</translation>
    </message>
    <message>
        <source>Next Script</source>
        <translation>Следующий сценарий</translation>
    </message>
    <message>
        <source>Previous Script</source>
        <translation>Предыдущий сценарий</translation>
    </message>
    <message>
        <source>Find in Script…</source>
        <translation>Найти в сценарии…</translation>
    </message>
    <message>
        <source>Replace in Script…</source>
        <translation>Заменить в сценарии…</translation>
    </message>
    <message>
        <source>Next Match in Script</source>
        <translation>Следующее совпадение в сценарии</translation>
    </message>
    <message>
        <source>Previous Match in Script</source>
        <translation>Предыдущее совпадение в сценарии</translation>
    </message>
    <message>
        <source>Go to Line…</source>
        <translation>Перейти к строке…</translation>
    </message>
    <message>
        <source>Go to Function…</source>
        <translation>Перейти к функции…</translation>
    </message>
    <message>
        <source>List Problems…</source>
        <translation>Список проблем…</translation>
    </message>
    <message>
        <source>Next Problem</source>
        <translation>Следующая проблема</translation>
    </message>
    <message>
        <source>Fix Problem</source>
        <translation>Исправить проблему</translation>
    </message>
    <message>
        <source>Toggle Comment</source>
        <translation>Переключить комментарий</translation>
    </message>
    <message>
        <source>Indent Lines</source>
        <translation>Увеличить отступ</translation>
    </message>
    <message>
        <source>Unindent Lines</source>
        <translation>Уменьшить отступ</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorArea</name>
    <message>
        <source>Switch Between Editor and Terminal</source>
        <translation>Между редактором и терминалом</translation>
    </message>
    <message>
        <source>Switch Between Editor and Debugger</source>
        <translation>Между редактором и отладчиком</translation>
    </message>
    <message>
        <source>Editor</source>
        <translation>Редактор</translation>
    </message>
    <message>
        <source>%1 does not exist.</source>
        <translation>%1 не существует.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorPage</name>
    <message>
        <source>Save Script</source>
        <translation>Сохранить сценарий</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Сохранить как…</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Кодировка</translation>
    </message>
    <message>
        <source>This file is not UTF-8, and does not say what it is. Which encoding reads right?</source>
        <translation>Файл не в UTF-8, и кодировка не указана. В какой он читается верно?</translation>
    </message>
    <message>
        <source>Use This</source>
        <translation>Выбрать эту</translation>
    </message>
    <message>
        <source>Another program has changed this file, and you have unsaved edits.</source>
        <translation>Другая программа изменила файл, а у вас есть несохранённые правки.</translation>
    </message>
    <message>
        <source>Load Theirs</source>
        <translation>Загрузить чужое</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Оставить моё</translation>
    </message>
    <message>
        <source>This file was deleted, moved or made unreadable.</source>
        <translation>Файл удалён, перемещён или недоступен для чтения.</translation>
    </message>
    <message>
        <source>Save Again</source>
        <translation>Сохранить снова</translation>
    </message>
    <message>
        <source>This unsaved text was recovered from a window that did not close properly.</source>
        <translation>Этот несохранённый текст восстановлен из окна, закрытого аварийно.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Сохранить</translation>
    </message>
    <message>
        <source>Load the Saved File</source>
        <translation>Загрузить сохранённый файл</translation>
    </message>
    <message>
        <source>Line number</source>
        <translation>Номер строки</translation>
    </message>
    <message>
        <source>Type a number from 1 to %1.</source>
        <translation>Введите число от 1 до %1.</translation>
    </message>
    <message>
        <source>Function name</source>
        <translation>Имя функции</translation>
    </message>
    <message>
        <source>This script defines no functions.</source>
        <translation>В сценарии нет функций.</translation>
    </message>
    <message>
        <source>Filter problems</source>
        <translation>Фильтр проблем</translation>
    </message>
    <message>
        <source>No problems found.</source>
        <translation>Проблем не найдено.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EditorTabs</name>
    <message>
        <source>Open scripts</source>
        <translation>Открытые сценарии</translation>
    </message>
    <message>
        <source>Close script</source>
        <translation>Закрыть сценарий</translation>
    </message>
    <message>
        <source>%1, unsaved</source>
        <translation>%1, не сохранён</translation>
    </message>
    <message>
        <source>Unsaved Changes</source>
        <translation>Несохранённые изменения</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Сохранить изменения в %1?</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EngineLink</name>
    <message>
        <source>The shell is not running.</source>
        <translation>Оболочка не запущена.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::EnvironmentPanel</name>
    <message>
        <source>Filter by name or value</source>
        <translation>Фильтр по имени или значению</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Среда</translation>
    </message>
    <message>
        <source>The chosen entry</source>
        <translation>Выбранная запись</translation>
    </message>
    <message>
        <source>Add a variable</source>
        <translation>Добавить переменную</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Новое значение</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Ничего не найдено</translation>
    </message>
    <message>
        <source>No variables yet</source>
        <translation>Переменных пока нет</translation>
    </message>
    <message>
        <source>No name or value contains this text.</source>
        <translation>Этого текста нет ни в одном имени или значении.</translation>
    </message>
    <message>
        <source>The shell reports its variables at each prompt, and when it is paused.</source>
        <translation>Оболочка сообщает переменные при каждом приглашении и на паузе.</translation>
    </message>
    <message>
        <source>the prompt</source>
        <translation>командная строка</translation>
    </message>
    <message>
        <source>Defined at %1.</source>
        <translation>Место определения: %1.</translation>
    </message>
    <message>
        <source>Last assigned at %1.</source>
        <translation>Последнее присваивание: %1.</translation>
    </message>
    <message>
        <source>Only the start of its %1 is here.</source>
        <translation>Здесь только начало из %1.</translation>
    </message>
    <message>
        <source>Turn off</source>
        <translation>Выключить</translation>
    </message>
    <message>
        <source>Turn on</source>
        <translation>Включить</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Правка</translation>
    </message>
    <message>
        <source>Unexport</source>
        <translation>Снять экспорт</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Экспортировать</translation>
    </message>
    <message>
        <source>Unset</source>
        <translation>Удалить</translation>
    </message>
    <message>
        <source>Mask</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>Reveal</source>
        <translation>Показать</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Show command</source>
        <translation>Показать команду</translation>
    </message>
    <message>
        <source>NAME=value, then Enter</source>
        <translation>NAME=value, затем Enter</translation>
    </message>
    <message>
        <source>A new value for %1, then Enter</source>
        <translation>Новое значение %1, затем Enter</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionPanel</name>
    <message>
        <source>Expansion</source>
        <translation>Раскрытие</translation>
    </message>
    <message>
        <source>Rule of this step</source>
        <translation>Правило этого шага</translation>
    </message>
    <message>
        <source>See what the shell makes of your words</source>
        <translation>Узнайте, что оболочка делает со словами</translation>
    </message>
    <message>
        <source>Run a command, and each of its words is shown here on its way through the stages of expansion. Try this one:</source>
        <translation>Выполните команду, и каждое её слово пройдёт здесь через этапы раскрытия. Попробуйте эту:</translation>
    </message>
    <message>
        <source>Commands inside it</source>
        <translation>Команды внутри</translation>
    </message>
    <message>
        <source>No words to expand</source>
        <translation>Раскрывать нечего</translation>
    </message>
    <message>
        <source>This command has not expanded any word yet.</source>
        <translation>Эта команда ещё не раскрыла ни одного слова.</translation>
    </message>
    <message>
        <source>This command has no words of its own, and ran no other command.</source>
        <translation>У этой команды нет своих слов, и других команд она не запускала.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionStrip</name>
    <message>
        <source>The command&apos;s expansion</source>
        <translation>Раскрытие команды</translation>
    </message>
    <message>
        <source>Next Stage</source>
        <translation>Следующий этап</translation>
    </message>
    <message>
        <source>Run It</source>
        <translation>Выполнить</translation>
    </message>
    <message>
        <source>Skip It</source>
        <translation>Пропустить</translation>
    </message>
    <message>
        <source>no words are left</source>
        <translation>слов не осталось</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>и ещё %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ExpansionView</name>
    <message>
        <source>%1 more</source>
        <translation>ещё %1</translation>
    </message>
    <message>
        <source>Inside each expansion</source>
        <translation>Внутри каждого раскрытия</translation>
    </message>
    <message>
        <source>%1 more are not listed.</source>
        <translation>Ещё %1 не показано.</translation>
    </message>
    <message>
        <source>Close %1</source>
        <translation>Свернуть %1</translation>
    </message>
    <message>
        <source>Open %1</source>
        <translation>Развернуть %1</translation>
    </message>
    <message>
        <source>%1 more steps were not recorded.</source>
        <translation>Не записано шагов: %1.</translation>
    </message>
    <message>
        <source>Would run</source>
        <translation>Будет запущено</translation>
    </message>
    <message>
        <source>Ran</source>
        <translation>Запущено</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Результат</translation>
    </message>
    <message>
        <source>Would look for</source>
        <translation>Будет поиск</translation>
    </message>
    <message>
        <source>Tried to run</source>
        <translation>Попытка запуска</translation>
    </message>
    <message>
        <source>with 1 argument</source>
        <translation>с 1 аргументом</translation>
    </message>
    <message>
        <source>with %1 arguments</source>
        <translation>с аргументами: %1</translation>
    </message>
    <message>
        <source>with words that are not all known yet</source>
        <translation>со словами, известными не полностью</translation>
    </message>
    <message>
        <source>No word is left.</source>
        <translation>Не осталось ни одного слова.</translation>
    </message>
    <message>
        <source>There was nothing to expand: the words are used as typed.</source>
        <translation>Раскрывать было нечего: слова берутся как набраны.</translation>
    </message>
    <message>
        <source>Stages that changed nothing: %1</source>
        <translation>Этапы без изменений: %1</translation>
    </message>
    <message>
        <source>Look inside</source>
        <translation>Заглянуть внутрь</translation>
    </message>
</context>
<context>
    <name>nacre::ui::FindBar</name>
    <message>
        <source>Match case</source>
        <translation>Учитывать регистр</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Слова целиком</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Регулярное выражение</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Найти</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Заменить на</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Предыдущее совпадение</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Следующее совпадение</translation>
    </message>
    <message>
        <source>Close the search</source>
        <translation>Закрыть поиск</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Заменить</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Заменить все</translation>
    </message>
    <message>
        <source>No matches</source>
        <translation>Совпадений нет</translation>
    </message>
    <message>
        <source>Matches: %1</source>
        <translation>Совпадений: %1</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 из %2</translation>
    </message>
    <message>
        <source>Replaced: %1</source>
        <translation>Заменено: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Gutter</name>
    <message>
        <source>Line numbers and breakpoints</source>
        <translation>Номера строк и точки останова</translation>
    </message>
    <message>
        <source>Runs: %1. Time on this line, without the functions it called: %2.</source>
        <translation>Выполнений: %1. Время строки без вызванных функций: %2.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Inspector</name>
    <message>
        <source>What the panels show</source>
        <translation>Что показывают панели</translation>
    </message>
    <message>
        <source>Why the panels are idle</source>
        <translation>Почему панели бездействуют</translation>
    </message>
    <message>
        <source>Message</source>
        <translation>Сообщение</translation>
    </message>
    <message>
        <source>Commands and panels</source>
        <translation>Команды и панели</translation>
    </message>
    <message>
        <source>Go to Command List</source>
        <translation>К списку команд</translation>
    </message>
    <message>
        <source>Search Commands</source>
        <translation>Искать команды</translation>
    </message>
    <message>
        <source>Previous Panel</source>
        <translation>Предыдущая панель</translation>
    </message>
    <message>
        <source>Next Panel</source>
        <translation>Следующая панель</translation>
    </message>
    <message>
        <source>%1 Panel</source>
        <translation>Панель «%1»</translation>
    </message>
    <message>
        <source>Saved trace: %1</source>
        <translation>Сохранённая трасса: %1</translation>
    </message>
    <message>
        <source>Damaged lines that were skipped: %1 (%2)</source>
        <translation>Пропущено повреждённых строк: %1 (%2)</translation>
    </message>
    <message>
        <source>This shell has ended. What it ran is still here.</source>
        <translation>Оболочка завершилась. Всё, что она выполняла, осталось здесь.</translation>
    </message>
    <message>
        <source>%1 has the terminal. The panels see only Nacre&apos;s own shell, so they are idle until it ends.</source>
        <translation>Терминал занят %1. Панели видят только собственную оболочку Nacre и пока бездействуют.</translation>
    </message>
    <message>
        <source>Close the trace</source>
        <translation>Закрыть трассу</translation>
    </message>
    <message>
        <source>The panels are idle</source>
        <translation>Панели бездействуют</translation>
    </message>
    <message>
        <source>There is no terminal to watch.</source>
        <translation>Нет терминала для наблюдения.</translation>
    </message>
    <message>
        <source>This terminal runs %1. Only Nacre&apos;s own shell reports what it does with each command.</source>
        <translation>В этом терминале работает %1. О своих действиях сообщает только собственная оболочка Nacre.</translation>
    </message>
    <message>
        <source>The shell is busy. Try again at its prompt.</source>
        <translation>Оболочка занята. Повторите, когда появится приглашение.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::JobsPanel</name>
    <message>
        <source>Jobs</source>
        <translation>Задания</translation>
    </message>
    <message>
        <source>No jobs</source>
        <translation>Заданий нет</translation>
    </message>
    <message>
        <source>A command becomes a job while it runs, when Ctrl+Z stops it, or when &amp; puts it in the background. Try this one:</source>
        <translation>Команда становится заданием, пока работает, когда её остановит Ctrl+Z или &amp; отправит в фон. Попробуйте эту:</translation>
    </message>
    <message>
        <source>The shell, process %1, has the terminal.</source>
        <translation>Терминалом владеет оболочка, процесс %1.</translation>
    </message>
    <message>
        <source>%1 more jobs are not listed.</source>
        <translation>Не показано заданий: %1.</translation>
    </message>
    <message>
        <source>Process group %1</source>
        <translation>Группа процессов %1</translation>
    </message>
    <message>
        <source>has the terminal</source>
        <translation>владеет терминалом</translation>
    </message>
    <message>
        <source>the current job</source>
        <translation>текущее задание</translation>
    </message>
    <message>
        <source>the previous job</source>
        <translation>предыдущее задание</translation>
    </message>
    <message>
        <source>Process</source>
        <translation>Процесс</translation>
    </message>
    <message>
        <source>CPU</source>
        <translation>ЦП</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>Память</translation>
    </message>
    <message>
        <source>%1 more processes are not listed.</source>
        <translation>Не показано процессов: %1.</translation>
    </message>
    <message>
        <source>ended with %1</source>
        <translation>завершён с %1</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1
Process group %2. Click to send a signal.</source>
        <translation>%1
Группа процессов %2. Щёлкните, чтобы послать сигнал.</translation>
    </message>
    <message>
        <source>Foreground</source>
        <translation>На передний план</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>В фон</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Остановить</translation>
    </message>
    <message>
        <source>Signal…</source>
        <translation>Сигнал…</translation>
    </message>
    <message>
        <source>Disown</source>
        <translation>Отвязать</translation>
    </message>
    <message>
        <source>Ask it to end</source>
        <translation>Попросить завершиться</translation>
    </message>
    <message>
        <source>Interrupt</source>
        <translation>Прервать</translation>
    </message>
    <message>
        <source>Hang up</source>
        <translation>Обрыв связи</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Выход</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Продолжить</translation>
    </message>
    <message>
        <source>User signal 1</source>
        <translation>Пользовательский сигнал 1</translation>
    </message>
    <message>
        <source>User signal 2</source>
        <translation>Пользовательский сигнал 2</translation>
    </message>
    <message>
        <source>Kill</source>
        <translation>Убить</translation>
    </message>
</context>
<context>
    <name>nacre::ui::LessonCard</name>
    <message>
        <source>Lesson</source>
        <translation>Урок</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Задание</translation>
    </message>
    <message>
        <source>Question %1 of %2</source>
        <translation>Вопрос %1 из %2</translation>
    </message>
    <message>
        <source>What will this print? Your choice runs it.</source>
        <translation>Что будет выведено? Ваш выбор запустит команду.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Ничего</translation>
    </message>
    <message>
        <source>The shell is busy. Try again at its prompt.</source>
        <translation>Оболочка занята. Повторите, когда появится приглашение.</translation>
    </message>
    <message>
        <source>It printed something else than usual, since this shell has been changed.</source>
        <translation>Вывод не такой, как обычно, потому что эту оболочку изменили.</translation>
    </message>
    <message>
        <source>Right.</source>
        <translation>Верно.</translation>
    </message>
    <message>
        <source>Not quite: see what it printed below.</source>
        <translation>Не совсем: посмотрите на вывод ниже.</translation>
    </message>
    <message>
        <source>The %1 panel shows what happened.</source>
        <translation>Что произошло, видно на панели «%1».</translation>
    </message>
    <message>
        <source>Go On</source>
        <translation>Дальше</translation>
    </message>
    <message>
        <source>Done. The shell did just that.</source>
        <translation>Готово. Оболочка сделала именно это.</translation>
    </message>
    <message>
        <source>Type in the terminal below. Any command that has this effect counts.</source>
        <translation>Вводите в терминале ниже. Годится любая команда с таким результатом.</translation>
    </message>
    <message>
        <source>Next Lesson</source>
        <translation>Следующий урок</translation>
    </message>
    <message>
        <source>Show a Solution</source>
        <translation>Показать решение</translation>
    </message>
</context>
<context>
    <name>nacre::ui::MainWindow</name>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
    <message>
        <source>New Window</source>
        <translation>Новое окно</translation>
    </message>
    <message>
        <source>New Script</source>
        <translation>Новый сценарий</translation>
    </message>
    <message>
        <source>Open Script…</source>
        <translation>Открыть сценарий…</translation>
    </message>
    <message>
        <source>Open Script</source>
        <translation>Открыть сценарий</translation>
    </message>
    <message>
        <source>Open Trace…</source>
        <translation>Открыть трассу…</translation>
    </message>
    <message>
        <source>Open Trace</source>
        <translation>Открыть трассу</translation>
    </message>
    <message>
        <source>Traces (*.jsonl)</source>
        <translation>Трассы (*.jsonl)</translation>
    </message>
    <message>
        <source>Close Window</source>
        <translation>Закрыть окно</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Настройки…</translation>
    </message>
    <message>
        <source>Command Palette…</source>
        <translation>Палитра команд…</translation>
    </message>
    <message>
        <source>Show Panels</source>
        <translation>Показывать панели</translation>
    </message>
    <message>
        <source>Show Menu Bar</source>
        <translation>Показывать меню</translation>
    </message>
    <message>
        <source>Full Screen</source>
        <translation>Во весь экран</translation>
    </message>
    <message>
        <source>Light Colours</source>
        <translation>Светлые цвета</translation>
    </message>
    <message>
        <source>Dark Colours</source>
        <translation>Тёмные цвета</translation>
    </message>
    <message>
        <source>Colours of the System</source>
        <translation>Цвета системы</translation>
    </message>
    <message>
        <source>Welcome to Nacre. Run any command, and the panels show what the shell does with it. The Learn menu has short lessons.</source>
        <translation>Добро пожаловать в Nacre. Выполните любую команду, и панели покажут, что с ней делает оболочка. В меню «Уроки» есть короткий курс.</translation>
    </message>
    <message>
        <source>Start the First Lesson</source>
        <translation>Начать первый урок</translation>
    </message>
    <message>
        <source>Keyboard Shortcuts…</source>
        <translation>Сочетания клавиш…</translation>
    </message>
    <message>
        <source>About Nacre</source>
        <translation>О Nacre</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Nacre %1&lt;/h3&gt;&lt;p&gt;A terminal with its own bash-compatible shell, which shows what that shell does.&lt;/p&gt;&lt;p&gt;Free software under the GNU GPL, version 3 or later. Built on Qt, QTermWidget, KSyntaxHighlighting and GNU readline.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Nacre %1&lt;/h3&gt;&lt;p&gt;Терминал с собственной bash-совместимой оболочкой, который показывает, что она делает.&lt;/p&gt;&lt;p&gt;Свободное ПО под GNU GPL версии 3 или новее. Основан на Qt, QTermWidget, KSyntaxHighlighting и GNU readline.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>%1 could not be started.</source>
        <translation>Не удалось запустить %1.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::NoticeStack</name>
    <message>
        <source>Dismiss</source>
        <translation>Скрыть</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelActions</name>
    <message>
        <source>Run Command Again</source>
        <translation>Выполнить команду снова</translation>
    </message>
    <message>
        <source>Copy Command</source>
        <translation>Копировать команду</translation>
    </message>
    <message>
        <source>Copy Its Directory</source>
        <translation>Копировать её каталог</translation>
    </message>
    <message>
        <source>Show Output…</source>
        <translation>Показать вывод…</translation>
    </message>
    <message>
        <source>Copy Output</source>
        <translation>Копировать вывод</translation>
    </message>
    <message>
        <source>Copy Explanation as Text</source>
        <translation>Копировать объяснение как текст</translation>
    </message>
    <message>
        <source>Save Panel as Picture…</source>
        <translation>Сохранить панель как картинку…</translation>
    </message>
    <message>
        <source>Save Panel as Picture</source>
        <translation>Сохранить панель как картинку</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>Картинки PNG (*.png)</translation>
    </message>
    <message>
        <source>Reveal Secrets</source>
        <translation>Показывать секреты</translation>
    </message>
    <message>
        <source>Preview While Typing</source>
        <translation>Предпросмотр при вводе</translation>
    </message>
    <message>
        <source>List Start-up and Prompt Commands</source>
        <translation>Показывать команды запуска и приглашения</translation>
    </message>
    <message>
        <source>Choose Notes…</source>
        <translation>Выбрать замечания…</translation>
    </message>
    <message>
        <source>Export Commands as Trace…</source>
        <translation>Экспортировать команды в трассу…</translation>
    </message>
    <message>
        <source>Export Commands as Trace</source>
        <translation>Экспортировать команды в трассу</translation>
    </message>
    <message>
        <source>Traces (*.jsonl)</source>
        <translation>Трассы (*.jsonl)</translation>
    </message>
    <message>
        <source>Clear Command List</source>
        <translation>Очистить список команд</translation>
    </message>
    <message>
        <source>Copied.</source>
        <translation>Скопировано.</translation>
    </message>
    <message>
        <source>This command was too long to record in full, so it cannot be run again.</source>
        <translation>Команда слишком длинная и записана не полностью, поэтому повторить её нельзя.</translation>
    </message>
    <message>
        <source>It ran inside another command or in another directory. Check it, then press Enter.</source>
        <translation>Она выполнялась внутри другой команды или в другом каталоге. Проверьте её и нажмите Enter.</translation>
    </message>
    <message>
        <source>Saved as %1</source>
        <translation>Сохранено как %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelDeck</name>
    <message>
        <source>Expansion</source>
        <translation>Раскрытие</translation>
    </message>
    <message>
        <source>what the shell made of each word</source>
        <translation>что оболочка сделала с каждым словом</translation>
    </message>
    <message>
        <source>Lookup</source>
        <translation>Поиск</translation>
    </message>
    <message>
        <source>how the command&apos;s name was found</source>
        <translation>как найдено имя команды</translation>
    </message>
    <message>
        <source>Redirections</source>
        <translation>Потоки</translation>
    </message>
    <message>
        <source>where input and output went</source>
        <translation>куда пошли ввод и вывод</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>where the exit status came from</source>
        <translation>откуда взялся код возврата</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Просмотр</translation>
    </message>
    <message>
        <source>what the line you are typing would expand to</source>
        <translation>во что раскроется набираемая строка</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Задания</translation>
    </message>
    <message>
        <source>the processes that the shell has started</source>
        <translation>процессы, запущенные оболочкой</translation>
    </message>
    <message>
        <source>Traps</source>
        <translation>Ловушки</translation>
    </message>
    <message>
        <source>what the shell does when a signal comes</source>
        <translation>что оболочка делает при сигнале</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Среда</translation>
    </message>
    <message>
        <source>variables, functions, aliases and options</source>
        <translation>переменные, функции, псевдонимы и опции</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PanelTabs</name>
    <message>
        <source>Panels</source>
        <translation>Панели</translation>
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
        <translation>Просмотр</translation>
    </message>
    <message>
        <source>Look before you press Enter</source>
        <translation>Посмотрите, прежде чем нажать Enter</translation>
    </message>
    <message>
        <source>While you type at the prompt, this shows what the line would expand to. Nothing is run and nothing is changed. Type this, without Enter:</source>
        <translation>Пока вы печатаете, здесь видно, во что раскроется строка. Ничего не выполняется и не меняется. Наберите это без Enter:</translation>
    </message>
    <message>
        <source>Not run yet.</source>
        <translation>Ещё не выполнено.</translation>
    </message>
    <message>
        <source>This is command %1 of %2 on the line: the one at the cursor.</source>
        <translation>Это команда %1 из %2 в строке — та, что под курсором.</translation>
    </message>
    <message>
        <source>The line is unfinished, and is read as if it were closed here.</source>
        <translation>Строка не закончена и читается так, будто закрыта здесь.</translation>
    </message>
    <message>
        <source>There was too much to work out while you type, so the lists may be short.</source>
        <translation>Слишком много для вычисления при вводе, поэтому списки могут быть неполными.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PreviewStrip</name>
    <message>
        <source>Preview of the typed line</source>
        <translation>Предпросмотр набранной строки</translation>
    </message>
    <message>
        <source>If you press Enter</source>
        <translation>Если нажать Enter</translation>
    </message>
    <message>
        <source>The list may be short.</source>
        <translation>Список может быть неполным.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ProcessesView</name>
    <message>
        <source>paused</source>
        <translation>пауза</translation>
    </message>
    <message>
        <source>running</source>
        <translation>работает</translation>
    </message>
    <message>
        <source>Process %1: %2</source>
        <translation>Процесс %1: %2</translation>
    </message>
    <message>
        <source>Continue Only This Process</source>
        <translation>Продолжить только этот процесс</translation>
    </message>
    <message>
        <source>Processes</source>
        <translation>Процессы</translation>
    </message>
    <message>
        <source>No script is running.</source>
        <translation>Сценарий не запущен.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::PtyProcess</name>
    <message>
        <source>The folder %1 cannot be entered: %2.</source>
        <translation>Не удалось войти в каталог %1: %2.</translation>
    </message>
    <message>
        <source>No terminal device could be opened: %1.</source>
        <translation>Не удалось открыть устройство терминала: %1.</translation>
    </message>
    <message>
        <source>%1 could not be started: %2.</source>
        <translation>Не удалось запустить %1: %2.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::QuickPick</name>
    <message>
        <source>Places</source>
        <translation>Места</translation>
    </message>
    <message>
        <source>Go to line %1</source>
        <translation>Перейти к строке %1</translation>
    </message>
    <message>
        <source>%1   (line %2)</source>
        <translation>%1   (строка %2)</translation>
    </message>
    <message>
        <source>Nothing matches.</source>
        <translation>Ничего не найдено.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Relay</name>
    <message>
        <source>%1 was ended by signal %2 (%3).</source>
        <translation>%1: завершение по сигналу %2 (%3).</translation>
    </message>
    <message>
        <source>%1 exited with status %2.</source>
        <translation>%1: завершение с кодом %2.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::RunDialog</name>
    <message>
        <source>Follow child bash scripts, by running them in Nacre&apos;s shell</source>
        <translation>Следовать в дочерние сценарии bash, выполняя их в оболочке Nacre</translation>
    </message>
    <message>
        <source>Record the run, for stepping back</source>
        <translation>Записывать выполнение для шагов назад</translation>
    </message>
    <message>
        <source>Run Settings for %1</source>
        <translation>Параметры запуска %1</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Аргументы</translation>
    </message>
    <message>
        <source>Directory</source>
        <translation>Каталог</translation>
    </message>
    <message>
        <source>The script&apos;s folder</source>
        <translation>Каталог сценария</translation>
    </message>
    <message>
        <source>Environment</source>
        <translation>Среда</translation>
    </message>
    <message>
        <source>NAME=value, one on each line</source>
        <translation>NAME=value, по одной в строке</translation>
    </message>
    <message>
        <source>Choose a directory</source>
        <translation>Выберите каталог</translation>
    </message>
    <message>
        <source>Debugging</source>
        <translation>Отладка</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScriptDocument</name>
    <message>
        <source>%1 is a compiled program, not a script.</source>
        <translation>%1 — скомпилированная программа, а не сценарий.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Без имени</translation>
    </message>
    <message>
        <source>%1 was not saved, because another program has changed it.</source>
        <translation>%1 не сохранён, так как его изменила другая программа.</translation>
    </message>
    <message>
        <source>Line %1 has the character %2, which %3 cannot store. Remove it, or convert the file to UTF-8.</source>
        <translation>В строке %1 есть символ %2, которого нет в %3. Удалите его или преобразуйте файл в UTF-8.</translation>
    </message>
    <message>
        <source>Unsaved text would not survive a crash. %1</source>
        <translation>Несохранённый текст не переживёт сбоя. %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScriptRunner</name>
    <message>
        <source>Run Settings…</source>
        <translation>Параметры запуска…</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ScrollbackSearch</name>
    <message>
        <source>Search the scrollback</source>
        <translation>Поиск в истории вывода</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Учитывать регистр</translation>
    </message>
    <message>
        <source>Regular expression</source>
        <translation>Регулярное выражение</translation>
    </message>
    <message>
        <source>Older match (Enter)</source>
        <translation>Более раннее (Enter)</translation>
    </message>
    <message>
        <source>Newer match (Shift+Enter)</source>
        <translation>Более позднее (Shift+Enter)</translation>
    </message>
    <message>
        <source>Close (Esc)</source>
        <translation>Закрыть (Esc)</translation>
    </message>
    <message>
        <source>Not a regular expression: %1</source>
        <translation>Не регулярное выражение: %1</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Не найдено</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SettingsDialog</name>
    <message>
        <source>Settings</source>
        <translation>Настройки</translation>
    </message>
    <message>
        <source>Appearance</source>
        <translation>Внешний вид</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Терминал</translation>
    </message>
    <message>
        <source>Start-up</source>
        <translation>Запуск</translation>
    </message>
    <message>
        <source>Shortcuts</source>
        <translation>Клавиши</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Готово</translation>
    </message>
    <message>
        <source>Changes apply at once.</source>
        <translation>Изменения применяются сразу.</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Цвета</translation>
    </message>
    <message>
        <source>Follow the system</source>
        <translation>Как в системе</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Светлые</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Тёмные</translation>
    </message>
    <message>
        <source>Font</source>
        <translation>Шрифт</translation>
    </message>
    <message>
        <source>Font size</source>
        <translation>Размер шрифта</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> пт</translation>
    </message>
    <message>
        <source>Cursor</source>
        <translation>Курсор</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Блок</translation>
    </message>
    <message>
        <source>Underline</source>
        <translation>Подчёркивание</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>Черта</translation>
    </message>
    <message>
        <source>The cursor blinks</source>
        <translation>Курсор мигает</translation>
    </message>
    <message>
        <source>Show the menu bar</source>
        <translation>Показывать строку меню</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Язык</translation>
    </message>
    <message>
        <source>The language applies to new windows. Languages other than English are machine-translated.</source>
        <translation>Язык применяется к новым окнам. Все языки, кроме английского, переведены машиной.</translation>
    </message>
    <message>
        <source> lines</source>
        <translation> стр.</translation>
    </message>
    <message>
        <source>No limit (kept in a temporary file)</source>
        <translation>Без ограничения (во временном файле)</translation>
    </message>
    <message>
        <source>Scrollback</source>
        <translation>История вывода</translation>
    </message>
    <message>
        <source>Bell</source>
        <translation>Звонок</translation>
    </message>
    <message>
        <source>Flash</source>
        <translation>Вспышка</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Звук</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Игнорировать</translation>
    </message>
    <message>
        <source>Long command</source>
        <translation>Долгая команда</translation>
    </message>
    <message>
        <source> seconds</source>
        <translation> с</translation>
    </message>
    <message>
        <source>A command that ran this long marks its tab if it ends out of sight.</source>
        <translation>Команда такой длительности отмечает свою вкладку, если завершилась не на виду.</translation>
    </message>
    <message>
        <source>Clipboard</source>
        <translation>Буфер обмена</translation>
    </message>
    <message>
        <source>Ask before pasting lines that would run at once</source>
        <translation>Спрашивать перед вставкой строк, которые сразу выполнятся</translation>
    </message>
    <message>
        <source>Let programs write to the clipboard (OSC 52)</source>
        <translation>Разрешить программам писать в буфер обмена (OSC 52)</translation>
    </message>
    <message>
        <source>Programs can never read the clipboard.</source>
        <translation>Читать буфер обмена программы не могут никогда.</translation>
    </message>
    <message>
        <source>Start command</source>
        <translation>Команда запуска</translation>
    </message>
    <message>
        <source>What new terminals run. Put double quotes around words with spaces. The panels work only with nacre-sh.</source>
        <translation>Что запускают новые терминалы. Слова с пробелами берите в двойные кавычки. Панели работают только с nacre-sh.</translation>
    </message>
    <message>
        <source>Start as a login shell</source>
        <translation>Запускать как оболочку входа</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Окно</translation>
    </message>
    <message>
        <source>Bring back tabs, splits and directories</source>
        <translation>Восстанавливать вкладки, области и каталоги</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ShellCheck</name>
    <message>
        <source>ShellCheck is not installed.</source>
        <translation>ShellCheck не установлен.</translation>
    </message>
    <message>
        <source>ShellCheck is not run on more than %1 lines.</source>
        <translation>ShellCheck не запускается, если строк больше %1.</translation>
    </message>
    <message>
        <source>ShellCheck failed: %1</source>
        <translation>Сбой ShellCheck: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::ShortcutEditor</name>
    <message>
        <source>Filter by action or keys</source>
        <translation>Фильтр по действию или клавишам</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Действие</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>Меню</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Клавиши</translation>
    </message>
    <message>
        <source>New keys</source>
        <translation>Новые клавиши</translation>
    </message>
    <message>
        <source>No Keys</source>
        <translation>Без клавиш</translation>
    </message>
    <message>
        <source>Reset All</source>
        <translation>Сбросить все</translation>
    </message>
    <message>
        <source>New keys:</source>
        <translation>Новые клавиши:</translation>
    </message>
    <message>
        <source>Select an action first.</source>
        <translation>Сначала выберите действие.</translation>
    </message>
    <message>
        <source>%1 is needed for typing. Hold Ctrl, Alt or Meta as well.</source>
        <translation>%1 нужна для ввода. Удерживайте также Ctrl, Alt или Meta.</translation>
    </message>
    <message>
        <source>%1 was taken from “%2”.</source>
        <translation>%1 снято с действия «%2».</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SideColumn</name>
    <message>
        <source>Panels</source>
        <translation>Панели</translation>
    </message>
    <message>
        <source>Debugger</source>
        <translation>Отладчик</translation>
    </message>
</context>
<context>
    <name>nacre::ui::SourcePresenter</name>
    <message>
        <source>The shell runs this file as it was before your edits, so the highlight may be off. Restart to run the new text.</source>
        <translation>Оболочка выполняет файл без ваших правок, поэтому подсветка может сбиваться. Перезапустите, чтобы выполнить новый текст.</translation>
    </message>
    <message>
        <source>%1 is unset</source>
        <translation>%1 не задана</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StateCard</name>
    <message>
        <source>State of the script</source>
        <translation>Состояние сценария</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Выполняется</translation>
    </message>
    <message>
        <source>Its input and output are in the terminal.</source>
        <translation>Его ввод и вывод — в терминале.</translation>
    </message>
    <message>
        <source>Ready to debug</source>
        <translation>Готово к отладке</translation>
    </message>
    <message>
        <source>Set a breakpoint and debug, or start paused.</source>
        <translation>Поставьте точку останова и начните отладку или запустите с паузой.</translation>
    </message>
    <message>
        <source>Replay: nothing outside is undone</source>
        <translation>Повтор: снаружи ничего не отменяется</translation>
    </message>
    <message>
        <source>Step back to replay it from its last command.</source>
        <translation>Сделайте шаг назад, чтобы начать повтор с последней команды.</translation>
    </message>
    <message>
        <source>Nothing was recorded.</source>
        <translation>Ничего не записано.</translation>
    </message>
    <message>
        <source>Could not start</source>
        <translation>Не удалось запустить</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Остановлено</translation>
    </message>
    <message>
        <source>Ended by signal %1</source>
        <translation>Завершён сигналом %1</translation>
    </message>
    <message>
        <source>Ended with status %1</source>
        <translation>Завершён с кодом %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StatusLine</name>
    <message>
        <source>Status</source>
        <translation>Код</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>exit %1</source>
        <translation>код %1</translation>
    </message>
    <message>
        <source>1 job</source>
        <translation>1 задание</translation>
    </message>
    <message>
        <source>%1 jobs</source>
        <translation>заданий: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::StatusRow</name>
    <message>
        <source>List the problems</source>
        <translation>Показать список проблем</translation>
    </message>
    <message>
        <source>Apply the suggested fix</source>
        <translation>Применить предложенное исправление</translation>
    </message>
    <message>
        <source>Go to a line</source>
        <translation>Перейти к строке</translation>
    </message>
    <message>
        <source>Encoding and line ends</source>
        <translation>Кодировка и концы строк</translation>
    </message>
    <message>
        <source>Fix</source>
        <translation>Исправить</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>Строка %1, столбец %2</translation>
    </message>
    <message>
        <source>%1 with BOM</source>
        <translation>%1 с BOM</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Проблем нет</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Проблем: %1</translation>
    </message>
    <message>
        <source>Save with Unix Line Ends (LF)</source>
        <translation>Сохранять с концами строк Unix (LF)</translation>
    </message>
    <message>
        <source>Save with Windows Line Ends (CRLF)</source>
        <translation>Сохранять с концами строк Windows (CRLF)</translation>
    </message>
    <message>
        <source>Save as UTF-8</source>
        <translation>Сохранять в UTF-8</translation>
    </message>
    <message>
        <source>Read in Another Encoding…</source>
        <translation>Прочитать в другой кодировке…</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Stepper</name>
    <message>
        <source>First step</source>
        <translation>Первый шаг</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>Шаг назад</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Воспроизвести</translation>
    </message>
    <message>
        <source>Step forward</source>
        <translation>Шаг вперёд</translation>
    </message>
    <message>
        <source>Last step</source>
        <translation>Последний шаг</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Шаг</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Пауза</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Шаг %1 из %2</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalActions</name>
    <message>
        <source>New Tab</source>
        <translation>Новая вкладка</translation>
    </message>
    <message>
        <source>Close Terminal</source>
        <translation>Закрыть терминал</translation>
    </message>
    <message>
        <source>Next Tab</source>
        <translation>Следующая вкладка</translation>
    </message>
    <message>
        <source>Previous Tab</source>
        <translation>Предыдущая вкладка</translation>
    </message>
    <message>
        <source>Move Tab Right</source>
        <translation>Сдвинуть вкладку вправо</translation>
    </message>
    <message>
        <source>Move Tab Left</source>
        <translation>Сдвинуть вкладку влево</translation>
    </message>
    <message>
        <source>Rename Tab…</source>
        <translation>Переименовать вкладку…</translation>
    </message>
    <message>
        <source>Split Right</source>
        <translation>Разделить вправо</translation>
    </message>
    <message>
        <source>Split Down</source>
        <translation>Разделить вниз</translation>
    </message>
    <message>
        <source>Focus Terminal on the Left</source>
        <translation>К терминалу слева</translation>
    </message>
    <message>
        <source>Focus Terminal on the Right</source>
        <translation>К терминалу справа</translation>
    </message>
    <message>
        <source>Focus Terminal Above</source>
        <translation>К терминалу сверху</translation>
    </message>
    <message>
        <source>Focus Terminal Below</source>
        <translation>К терминалу снизу</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Копировать</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
    <message>
        <source>Paste Selection</source>
        <translation>Вставить выделенное</translation>
    </message>
    <message>
        <source>Select All</source>
        <translation>Выделить всё</translation>
    </message>
    <message>
        <source>Search Scrollback…</source>
        <translation>Искать в истории вывода…</translation>
    </message>
    <message>
        <source>Save Scrollback…</source>
        <translation>Сохранить историю вывода…</translation>
    </message>
    <message>
        <source>Clear Scrollback</source>
        <translation>Очистить историю вывода</translation>
    </message>
    <message>
        <source>Reset Terminal</source>
        <translation>Сбросить терминал</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Увеличить</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Уменьшить</translation>
    </message>
    <message>
        <source>Normal Size</source>
        <translation>Обычный размер</translation>
    </message>
    <message>
        <source>%1 is still running. Closing will end it.</source>
        <translation>%1 ещё работает. Закрытие завершит программу.</translation>
    </message>
    <message>
        <source>%1 are still running. Closing will end them.</source>
        <translation>%1 ещё работают. Закрытие завершит их.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Close Anyway</source>
        <translation>Всё равно закрыть</translation>
    </message>
    <message>
        <source>Rename Tab</source>
        <translation>Переименовать вкладку</translation>
    </message>
    <message>
        <source>Title (leave it empty to follow the directory and the program):</source>
        <translation>Заголовок (пустой следует за каталогом и программой):</translation>
    </message>
    <message>
        <source>Save Scrollback</source>
        <translation>Сохранить историю вывода</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2.</source>
        <translation>Не удалось сохранить %1: %2.</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalPane</name>
    <message>
        <source>Ctrl+S paused the output. Press Ctrl+Q to go on.</source>
        <translation>Ctrl+S приостановил вывод. Нажмите Ctrl+Q, чтобы продолжить.</translation>
    </message>
    <message>
        <source>Restart</source>
        <translation>Перезапустить</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Закрыть</translation>
    </message>
    <message>
        <source>Terminal</source>
        <translation>Терминал</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalTabs</name>
    <message>
        <source>Close Tab</source>
        <translation>Закрыть вкладку</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TerminalView</name>
    <message>
        <source>Terminal</source>
        <translation>Терминал</translation>
    </message>
    <message>
        <source>Paste %1 lines? The program will take each as typed, and may run it at once.</source>
        <translation>Вставить строки (%1)? Программа примет каждую как набранную и может сразу её выполнить.</translation>
    </message>
    <message>
        <source>Paste Several Lines</source>
        <translation>Вставка нескольких строк</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Вставить</translation>
    </message>
</context>
<context>
    <name>nacre::ui::Timeline</name>
    <message>
        <source>Replay, step %1 of %2</source>
        <translation>Повтор, шаг %1 из %2</translation>
    </message>
    <message>
        <source>The last %1 of %2 steps</source>
        <translation>Последние %1 из %2 шагов</translation>
    </message>
    <message>
        <source>Steps recorded: %1</source>
        <translation>Записано шагов: %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TimelineSlider</name>
    <message>
        <source>Timeline of the recording</source>
        <translation>Шкала записи</translation>
    </message>
    <message>
        <source>%1, after %2, failed</source>
        <translation>%1, через %2, ошибка</translation>
    </message>
    <message>
        <source>%1, after %2</source>
        <translation>%1, через %2</translation>
    </message>
</context>
<context>
    <name>nacre::ui::TrapsPanel</name>
    <message>
        <source>Trapped</source>
        <translation>Перехвачен</translation>
    </message>
    <message>
        <source>Ignored</source>
        <translation>Игнорируется</translation>
    </message>
    <message>
        <source>Ignored on entry</source>
        <translation>Игнорируется с запуска</translation>
    </message>
    <message>
        <source>Default</source>
        <translation>По умолчанию</translation>
    </message>
    <message>
        <source>trap changed</source>
        <translation>ловушка изменена</translation>
    </message>
    <message>
        <source>received</source>
        <translation>получен</translation>
    </message>
    <message>
        <source>deferred until the command ends</source>
        <translation>отложен до конца команды</translation>
    </message>
    <message>
        <source>trap started</source>
        <translation>ловушка запущена</translation>
    </message>
    <message>
        <source>trap ran</source>
        <translation>ловушка выполнена</translation>
    </message>
    <message>
        <source>Traps</source>
        <translation>Ловушки</translation>
    </message>
    <message>
        <source>No traps to show yet</source>
        <translation>Ловушек пока нет</translation>
    </message>
    <message>
        <source>The shell reports its traps at each prompt, and when it is paused.</source>
        <translation>Оболочка сообщает ловушки при каждом приглашении и на паузе.</translation>
    </message>
    <message>
        <source>No trap is set.</source>
        <translation>Ловушки не заданы.</translation>
    </message>
    <message>
        <source>A trap runs a command when a signal comes. Try this one:</source>
        <translation>Ловушка выполняет команду при получении сигнала. Попробуйте эту:</translation>
    </message>
    <message>
        <source>signal %1</source>
        <translation>сигнал %1</translation>
    </message>
    <message>
        <source>Set at the prompt.</source>
        <translation>Задана в командной строке.</translation>
    </message>
    <message>
        <source>Set at %1.</source>
        <translation>Задана в %1.</translation>
    </message>
    <message>
        <source>Send to the shell</source>
        <translation>Послать оболочке</translation>
    </message>
    <message>
        <source>Send, though it may end or stop the shell</source>
        <translation>Послать, хотя это может завершить или остановить оболочку</translation>
    </message>
    <message>
        <source>Show where it was set</source>
        <translation>Показать, где задана</translation>
    </message>
    <message>
        <source>Timeline</source>
        <translation>Хронология</translation>
    </message>
    <message>
        <source>Earlier events are not listed.</source>
        <translation>Более ранние события не показаны.</translation>
    </message>
    <message>
        <source>in process %1</source>
        <translation>в процессе %1</translation>
    </message>
</context>
<context>
    <name>nacre::ui::VariablesView</name>
    <message>
        <source>exported</source>
        <translation>экспорт</translation>
    </message>
    <message>
        <source>read-only</source>
        <translation>только чтение</translation>
    </message>
    <message>
        <source>integer</source>
        <translation>целое</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>ссылка</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>Переменные</translation>
    </message>
    <message>
        <source>Local</source>
        <translation>Локальные</translation>
    </message>
    <message>
        <source>Local to callers</source>
        <translation>Локальные у вызывающих</translation>
    </message>
    <message>
        <source>Just changed</source>
        <translation>Только что изменены</translation>
    </message>
    <message>
        <source>Global</source>
        <translation>Глобальные</translation>
    </message>
    <message>
        <source>Special</source>
        <translation>Специальные</translation>
    </message>
    <message>
        <source>Shell and environment</source>
        <translation>Оболочка и окружение</translation>
    </message>
    <message>
        <source>No variable&apos;s name matches.</source>
        <translation>Нет переменных с таким именем.</translation>
    </message>
    <message>
        <source>Add a watch, such as ${file%.*} or n * 2</source>
        <translation>Добавьте наблюдение, например ${file%.*} или n * 2</translation>
    </message>
    <message>
        <source>Watches</source>
        <translation>Наблюдения</translation>
    </message>
    <message>
        <source>Remove Watch</source>
        <translation>Удалить наблюдение</translation>
    </message>
    <message>
        <source>Arguments</source>
        <translation>Аргументы</translation>
    </message>
    <message>
        <source>the first %1 of %2</source>
        <translation>первые %1 из %2</translation>
    </message>
    <message>
        <source>unset</source>
        <translation>не задана</translation>
    </message>
    <message>
        <source>Show more (%1 left)</source>
        <translation>Показать ещё (осталось %1)</translation>
    </message>
    <message>
        <source>Set Value</source>
        <translation>Задать значение</translation>
    </message>
    <message>
        <source>Copy Value</source>
        <translation>Копировать значение</translation>
    </message>
    <message>
        <source>Go to Last Assignment</source>
        <translation>К последнему присваиванию</translation>
    </message>
    <message>
        <source>Watch</source>
        <translation>Наблюдать</translation>
    </message>
    <message>
        <source>Pause When It Changes</source>
        <translation>Пауза при изменении</translation>
    </message>
</context>
</TS>
