// The yardstick for start-up time: QTermWidget running bash, and nothing else.

#include <QApplication>
#include <qtermwidget.h>

int main(int argc, char** argv) {
    const QApplication application(argc, argv);
    QTermWidget terminal(0);
    terminal.setShellProgram("/bin/bash");
    terminal.resize(820, 720);
    terminal.show();
    QMetaObject::invokeMethod(&terminal, &QTermWidget::startShellProgram, Qt::QueuedConnection);
    QObject::connect(&terminal, &QTermWidget::finished, &terminal, &QWidget::close);
    return QApplication::exec();
}
