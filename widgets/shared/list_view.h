#pragma once

#include <QTableView>

#include <functional>

namespace tapeyard {

/// A table of plain text, which asks for a cell only when it is in view. Rows are known by keys, so the selection stays
/// on the same things while the list changes under it.
class ListView : public QTableView {
    Q_OBJECT

public:
    using Key = std::int64_t;

    struct Column {
        QString title;
        QString widest; ///< A sample that sets its width. Those without one share what is left.
        std::function<QString(int row)> text;
        Qt::Alignment alignment = Qt::AlignLeft;
        std::function<QColor(int row)> colour; ///< An invalid one is that of other text.
    };

    ListView(const char* name, const QString& title, const QList<Column>& columns, QWidget* parent = nullptr);

    /// Call whenever the columns would answer differently.
    void setRows(std::vector<Key> keys);
    /// The same, where a row's number is its key.
    void setRowCount(int count);
    /// The same, where only what the cells say has changed.
    void refreshCells() { viewport()->update(); }
    /// Shown in place of the rows while there are none.
    void setWhenEmpty(const QString& text);
    const QString& whenEmpty() const { return whenEmpty_; }

    int rowCount() const { return model()->rowCount(); }
    /// In order.
    std::vector<int> selectedRows() const;
    /// The row that was selected last, or -1.
    int currentRow() const;
    /// Does not emit chosen().
    void selectKeys(const std::vector<Key>& keys, std::optional<Key> current);

signals:
    /// The operator has changed the selection.
    void chosen();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    /// Typing starts a search of the window's own.
    void keyboardSearch(const QString& /*search*/) override {}

private:
    class Model;

    void fitColumns();

    Model* rows_;
    QString whenEmpty_;
    bool restoring_ = false;
};

} // namespace tapeyard
