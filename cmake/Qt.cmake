# Finds Qt, KSyntaxHighlighting and QTermWidget, in the system or in the private runtime.

if(NACRE_RUNTIME)
    list(PREPEND CMAKE_PREFIX_PATH ${NACRE_RUNTIME}/usr)
endif()
find_package(Qt6 6.5 REQUIRED COMPONENTS Core Gui Widgets Svg Test LinguistTools)
find_package(KF6SyntaxHighlighting REQUIRED)
find_package(qtermwidget6 REQUIRED)
if(NACRE_RUNTIME)
    list(POP_FRONT CMAKE_PREFIX_PATH) # Everything else, Python for one, must come from the system.
endif()

# Every Qt program links this. With the private runtime it makes the program load that runtime's libraries and
# plugins by itself, so that no environment variable leaks into the user's shell.
add_library(nacre_qt_program INTERFACE)
if(NACRE_RUNTIME)
    set(runtime_libraries ${NACRE_RUNTIME}/usr/lib/${CMAKE_LIBRARY_ARCHITECTURE})
    file(GLOB runtime_loader ${runtime_libraries}/ld-linux*.so.*)
    target_link_options(nacre_qt_program INTERFACE LINKER:--allow-shlib-undefined LINKER:--disable-new-dtags
        LINKER:--dynamic-linker=${runtime_loader} LINKER:-rpath,${runtime_libraries})
    file(CONFIGURE OUTPUT ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/qt.conf CONTENT "[Paths]
Prefix=${NACRE_RUNTIME}/usr
Plugins=${runtime_libraries}/qt6/plugins
Translations=share/qt6/translations
")
endif()

set(CMAKE_AUTOGEN_ORIGIN_DEPENDS OFF)
set(NACRE_QT_CORE_HEADERS ${NACRE_STANDARD_HEADERS} <QAbstractItemModel> <QCoreApplication> <QDateTime> <QDir>
    <QElapsedTimer> <QFile> <QHash> <QJsonArray> <QJsonDocument> <QJsonObject> <QObject> <QPointer>
    <QRegularExpression> <QSet> <QThread> <QTimer> <QUrl> <QVariant>)
set(NACRE_QT_WIDGETS_HEADERS ${NACRE_QT_CORE_HEADERS} <QAction> <QApplication> <QBoxLayout> <QDialog> <QKeyEvent>
    <QLabel> <QLineEdit> <QListView> <QMenu> <QPainter> <QPainterPath> <QPlainTextEdit> <QPushButton>
    <QStyledItemDelegate> <QToolButton> <QTreeView> <QWidget>)
set(NACRE_QT_TEST_HEADERS ${NACRE_QT_WIDGETS_HEADERS} <QSignalSpy> <QTemporaryDir> <QTest>)
set(NACRE_QT_WIDGETS_LIBRARIES Qt6::Widgets Qt6::Svg)
