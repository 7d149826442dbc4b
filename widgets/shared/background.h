#pragma once

#include "control/task_queue.h"

#include <QObject>

#include <thread>

namespace tapeyard {

/// Does work off the window's thread, one piece at a time. A newer piece stops the one before, whose result is dropped.
class Background : public QObject {
    Q_OBJECT

public:
    explicit Background(QObject* parent);
    ~Background() override { cancel(); }
    Q_DISABLE_COPY_MOVE(Background)

    /// `work` takes a std::stop_token, and `done` what it returns. If it throws, failed() comes instead.
    template <typename Work, typename Done>
    void run(const Work& work, const Done& done)
    {
        start([work, done](const std::stop_token& stop) -> std::function<void()> {
            return [done, result = std::make_shared<decltype(work(stop))>(work(stop))] { done(std::move(*result)); };
        });
    }

    void cancel();
    bool isBusy() const { return busy_; }

signals:
    void failed(const QString& message);

private:
    void start(const std::function<std::function<void()>(const std::stop_token&)>& work);

    bool busy_ = false;
    std::stop_source current_;
    TaskQueue<> tasks_;
    std::jthread thread_; ///< Last, so that it ends before what it uses.
};

} // namespace tapeyard
