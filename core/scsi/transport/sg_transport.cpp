#include "scsi/transport/sg_transport.h"

#include <QDir>
#include <QFileInfo>

#include <scsi/sg_pt.h>

#include <csignal>
#include <fcntl.h>
#include <linux/major.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <thread>

namespace tapeyard::scsi {

namespace {

bool isGenericNode(const QString& path)
{
    struct stat status = {};
    return ::stat(QFile::encodeName(path).constData(), &status) == 0 && S_ISCHR(status.st_mode) &&
           major(status.st_rdev) == SCSI_GENERIC_MAJOR;
}

} // namespace

QString genericNode(const QString& path, const QString& root)
{
    QString target = QFileInfo(path).canonicalFilePath();
    if (target.isEmpty() || isGenericNode(target))
        return target;
    const QDir top(root);
    for (const char* driver : {"scsi_generic", "scsi_tape", "scsi_changer"}) {
        const QDir generic(
            top.filePath(QString("sys/class/%1/%2/device/scsi_generic").arg(driver, QFileInfo(target).fileName())));
        const QStringList names = generic.entryList(QDir::Dirs | QDir::NoDotAndDotDot);
        if (names.size() == 1)
            return top.filePath("dev/" + names.front());
    }
    return {};
}

/// An open node, shared with the thread that may still be blocked on it.
class SgTransport::Handle {
public:
    explicit Handle(int descriptor) : descriptor_(descriptor) {}
    ~Handle() { scsi_pt_close_device(descriptor_); }
    Q_DISABLE_COPY_MOVE(Handle)

    Reply send(const Command& command, Duration timeout) const
    {
        const std::unique_ptr<sg_pt_base, decltype(&destruct_scsi_pt_obj)> request(
            construct_scsi_pt_obj_with_fd(descriptor_, 0), &destruct_scsi_pt_obj);
        if (!request)
            return {.status = Status::Unreachable, .detail = qt_error_string(ENOMEM)};

        Reply reply{Status::Good, Buffer(command.replyLimit), Buffer(252)};
        set_scsi_pt_cdb(request.get(), command.cdb.data(), int(command.cdb.size()));
        set_scsi_pt_sense(request.get(), reply.sense.data(), int(reply.sense.size()));
        if (!command.dataOut.empty())
            set_scsi_pt_data_out(request.get(), command.dataOut.data(), int(command.dataOut.size()));
        else if (!reply.data.empty())
            set_scsi_pt_data_in(request.get(), reply.data.data(), int(reply.data.size()));

        // libsgutils2 counts milliseconds in an int.
        const auto seconds =
            std::clamp<std::chrono::seconds>(std::chrono::ceil<std::chrono::seconds>(timeout), 1s, 500h);
        const int result = do_scsi_pt(request.get(), -1, int(seconds.count()), 0);
        constexpr int hostTimedOut = 3;
        const int hostStatus = get_scsi_pt_transport_err(request.get());
        if (result == SCSI_PT_DO_TIMEOUT || hostStatus == hostTimedOut)
            return {Status::TimedOut};
        if (result != 0)
            return {.status = Status::ConnectionLost, .detail = qt_error_string(result < 0 ? -result : EINVAL)};

        reply.status = statusFromByte(get_scsi_pt_status_response(request.get()));
        // Kernels set a host status beside some of the device's own, which say more.
        if (reply.status == Status::Good && get_scsi_pt_result_category(request.get()) == SCSI_PT_RESULT_TRANSPORT_ERR)
            return {.status = Status::ConnectionLost, .detail = tr("the adapter reports error %1").arg(hostStatus)};
        const int size = int(reply.data.size());
        reply.data.resize(size - std::clamp(get_scsi_pt_resid(request.get()), 0, size));
        reply.sense.resize(std::clamp(get_scsi_pt_sense_len(request.get()), 0, int(reply.sense.size())));
        if (reply.status == Status::Good && !reply.sense.empty())
            reply.status = Status::CheckCondition;
        return reply;
    }

private:
    int descriptor_;
};

QString SgTransport::permissionAdvice(const QString& node)
{
    const QFileInfo file(node);
    if (file.groupId() == 0 || file.group().isEmpty() || !file.permission(QFile::ReadGroup | QFile::WriteGroup))
        return tr("no permission to open %1; give the group \"tape\" read and write access to it, and join that group")
            .arg(node);
    return tr("no permission to open %1; join the group \"%2\" (sudo adduser $USER %2), then log in again")
        .arg(node, file.group());
}

std::optional<QString> SgTransport::open()
{
    if (!QFileInfo::exists(path_))
        return tr("there is no such device");
    const QString node = genericNode(path_);
    if (!isGenericNode(node))
        return tr("this is not a SCSI device, or the kernel module \"sg\" is not loaded");
    const int result = scsi_pt_open_flags(QFile::encodeName(node).constData(), O_RDWR | O_NONBLOCK | O_CLOEXEC, 0);
    if (result < 0)
        return result == -EACCES ? permissionAdvice(node) : qt_error_string(-result);
    handle_ = std::make_shared<Handle>(result);
    countConnection();
    return std::nullopt;
}

Status SgTransport::await(const Deadline& deadline) const
{
    while (pending_.wait_for(deadline.slice()) != std::future_status::ready) {
        if (interrupted())
            return Status::Interrupted;
        if (deadline.passed())
            return Status::TimedOut;
    }
    return Status::Good;
}

Reply SgTransport::execute(const Command& command, Duration timeout)
{
    if (interrupted())
        return {Status::Interrupted};
    // While the kernel holds an abandoned move, no reading of the library can be final.
    if (pending_.valid() && await(Deadline(timeout)) != Status::Good)
        return {.status = interrupted() ? Status::Interrupted : Status::Unreachable,
                .detail = tr("an earlier command is still unanswered")};
    if (!handle_) {
        if (command.needsPosition())
            return {.status = Status::ConnectionLost, .detail = tr("the device was closed")};
        if (const auto problem = open())
            return {.status = Status::Unreachable, .detail = *problem};
    }

    // The call cannot be cancelled, and not every adapter honours its time-out, so it runs on a thread that we can
    // leave.
    std::packaged_task<Reply()> task([handle = handle_, command, timeout] {
        // After a signal the kernel would restart the call, and so send the command again.
        sigset_t all;
        sigfillset(&all);
        pthread_sigmask(SIG_BLOCK, &all, nullptr);
        return handle->send(command, timeout);
    });
    pending_ = task.get_future();
    std::thread(std::move(task)).detach();

    const Status waited = await(Deadline(timeout));
    Reply reply = waited == Status::Good ? pending_.get() : Reply{waited};
    if (reply.status == Status::ConnectionLost)
        handle_.reset();
    return reply;
}

} // namespace tapeyard::scsi
