#include "widgets/shared/background.h"

namespace tapeyard {

Background::Background(QObject* parent)
    : QObject(parent), thread_([this](const std::stop_token& stop) {
          while (!stop.stop_requested()) {
              for (const auto& task : tasks_.take(stop))
                  task();
          }
      })
{
}

void Background::cancel()
{
    std::exchange(current_, {}).request_stop();
    busy_ = false;
}

void Background::start(const std::function<std::function<void()>(const std::stop_token&)>& work)
{
    cancel();
    busy_ = true;
    tasks_.post([this, work, stop = current_.get_token()] {
        if (stop.stop_requested())
            return;
        std::function<void()> deliver;
        try {
            deliver = work(stop);
        } catch (const std::exception& error) {
            deliver = [this, message = QString::fromUtf8(error.what())] { emit failed(message); };
        }
        QMetaObject::invokeMethod(this, [this, deliver, stop] {
            if (stop.stop_requested())
                return;
            busy_ = false;
            deliver();
        });
    });
}

} // namespace tapeyard
