#include "scsi/transport/iscsi_transport.h"

#include "scsi/error.h"

#include <QRandomGenerator>
#include <QRegularExpression>
#include <QSysInfo>

#include <iscsi/iscsi.h>
#include <iscsi/scsi-lowlevel.h>

#include <poll.h>
#include <sys/socket.h>

namespace tapeyard::scsi {

namespace {

constexpr Duration longestLogin = 30s;

void complete(iscsi_context*, int status, void*, void* completion)
{
    *static_cast<std::optional<int>*>(completion) = status;
}

QByteArray initiatorName()
{
    const QString fallback = "iqn.2025-01.invalid.tapeyard:" + QSysInfo::machineHostName().toLower();
    return qEnvironmentVariable("TAPEYARD_ISCSI_INITIATOR", fallback).toUtf8();
}

} // namespace

std::optional<IscsiAddress> IscsiAddress::parse(const QString& address)
{
    const QRegularExpression form(R"(^iscsi://(?:([^%]{1,255})(?:%(.{1,255}))?@)?([\w.:\[\]-]{1,255}))"
                                  R"((?:/([^/@?%\s]{1,223})(?:/(\d{1,5}))?)?/?$)");
    const QRegularExpressionMatch match = form.match(address);
    if (!match.hasMatch() || address.contains(u"?target_") || match.captured(5).toInt() > 0xFFFF)
        return std::nullopt;
    IscsiAddress parsed{match.captured(1), match.captured(2), match.captured(3), match.captured(4)};
    if (match.hasCaptured(5))
        parsed.lun = match.captured(5).toInt();
    return parsed;
}

QString IscsiAddress::toString() const
{
    QString text = "iscsi://";
    if (!user.isEmpty())
        text += user + (secret.isEmpty() ? QString() : u'%' + secret) + u'@';
    text += portal;
    if (!target.isEmpty())
        text += u'/' + target;
    if (lun)
        text += u'/' + QString::number(*lun);
    return text;
}

IscsiTransport::IscsiTransport(const QString& address)
    : name_(redacted(address)), address_(IscsiAddress::parse(address)),
      sessionId_(QRandomGenerator::system()->generate64())
{
    if (address_ && !address_->user.isEmpty() && address_->secret.isEmpty())
        address_->secret = qEnvironmentVariable("LIBISCSI_CHAP_PASSWORD");
}

IscsiTransport::~IscsiTransport()
{
    completion_.reset();
    if (context_ && !interrupted() && iscsi_logout_async(context_, complete, &completion_) == 0)
        await(Deadline(200ms));
    disconnect();
}

void IscsiTransport::disconnect()
{
    if (context_)
        iscsi_destroy_context(std::exchange(context_, nullptr));
}

QString IscsiTransport::lastError() const
{
    QString text = QString::fromUtf8(iscsi_get_error(context_)).simplified();
    return address_->secret.isEmpty() ? text : text.replace(address_->secret, "***");
}

Status IscsiTransport::await(const Deadline& deadline)
{
    while (!completion_) {
        if (interrupted())
            return Status::Interrupted;
        if (deadline.passed())
            return Status::TimedOut;
        pollfd socket{iscsi_get_fd(context_), short(iscsi_which_events(context_)), 0};
        const int ready = poll(&socket, 1, int(std::chrono::ceil<std::chrono::milliseconds>(deadline.slice()).count()));
        if (ready > 0 && iscsi_service(context_, socket.revents) < 0 && !completion_)
            return Status::ConnectionLost;
    }
    return Status::Good;
}

bool IscsiTransport::stillConnected()
{
    // Targets drop idle sessions. Noticing before a command is sent keeps its fate certain.
    pollfd socket{iscsi_get_fd(context_), POLLRDHUP, 0};
    return poll(&socket, 1, 0) == 0;
}

std::optional<QString> IscsiTransport::connect(Duration timeout)
{
    if (context_ && stillConnected())
        return std::nullopt;
    disconnect();
    context_ = iscsi_create_context(initiatorName().constData());
    if (!context_)
        return tr("the initiator name is not valid");
    iscsi_set_noautoreconnect(context_, 1);
    iscsi_set_isid_random(context_, std::uint32_t(sessionId_), std::uint16_t(sessionId_ >> 32));
    iscsi_set_header_digest(context_, ISCSI_HEADER_DIGEST_NONE_CRC32C);
    iscsi_set_session_type(context_, address_->target.isEmpty() ? ISCSI_SESSION_DISCOVERY : ISCSI_SESSION_NORMAL);
    if (!address_->target.isEmpty())
        iscsi_set_targetname(context_, qUtf8Printable(address_->target));
    if (!address_->user.isEmpty())
        iscsi_set_initiator_username_pwd(context_, qUtf8Printable(address_->user), qUtf8Printable(address_->secret));

    const Deadline deadline(std::min(timeout, longestLogin));
    const auto succeeds = [&](int started) {
        return started == 0 && await(deadline) == Status::Good && completion_ == SCSI_STATUS_GOOD;
    };
    const auto failure = [&](const QString& text) {
        const QString cause = deadline.passed() ? tr("no answer in time") : lastError();
        disconnect();
        return text.arg(cause);
    };
    // iscsi_full_connect() is no use here: it sends TEST UNIT READY past the watch guard, and eats unit attentions.
    completion_.reset();
    if (!succeeds(iscsi_connect_async(context_, qUtf8Printable(address_->portal), complete, &completion_)))
        return failure(tr("cannot connect: %1"));
    // After an ordinary close, the kernel would go on delivering a command that we have given up.
    const linger atOnce{.l_onoff = 1, .l_linger = 0};
    setsockopt(iscsi_get_fd(context_), SOL_SOCKET, SO_LINGER, &atOnce, sizeof atOnce);
    completion_.reset();
    if (!succeeds(iscsi_login_async(context_, complete, &completion_)))
        return failure(tr("cannot log in: %1"));
    countConnection();
    return std::nullopt;
}

Reply IscsiTransport::execute(const Command& command, Duration timeout)
{
    if (interrupted())
        return {Status::Interrupted};
    if (!address_ || !address_->lun)
        return {.status = Status::Unreachable,
                .detail = tr("the address should look like iscsi://[USER%SECRET@]HOST[:PORT]/TARGET/LUN")};
    if (command.cdb.empty() || command.cdb.size() > SCSI_CDB_MAX_SIZE)
        return {.status = Status::Unreachable, .detail = qt_error_string(EINVAL)};
    if (command.needsPosition()) {
        if (!context_ || !stillConnected())
            return {.status = Status::ConnectionLost, .detail = tr("the session has ended")};
    } else if (const auto problem = connect(timeout)) {
        return {.status = interrupted() ? Status::Interrupted : Status::Unreachable, .detail = *problem};
    }

    const bool writes = !command.dataOut.empty();
    Buffer cdb = command.cdb;
    Buffer data = writes ? command.dataOut : Buffer(command.replyLimit);
    const int size = int(data.size());
    const int direction = writes ? SCSI_XFER_WRITE : size > 0 ? SCSI_XFER_READ : SCSI_XFER_NONE;
    const std::unique_ptr<scsi_task, decltype(&scsi_free_scsi_task)> task(
        scsi_create_task(int(cdb.size()), cdb.data(), direction, size), &scsi_free_scsi_task);
    const auto attach = writes ? scsi_task_add_data_out_buffer : scsi_task_add_data_in_buffer;
    if (!task || (size > 0 && attach(task.get(), size, data.data()) != 0))
        return {.status = Status::Unreachable, .detail = qt_error_string(ENOMEM)};

    completion_.reset();
    Reply reply{Status::ConnectionLost};
    if (iscsi_scsi_command_async(context_, *address_->lun, task.get(), complete, nullptr, &completion_) == 0)
        reply.status = await(Deadline(timeout));
    if (reply.status == Status::Good)
        reply.status = statusFromByte(*completion_);
    if (reply.status == Status::TimedOut || reply.status == Status::ConnectionLost ||
        reply.status == Status::Interrupted) {
        disconnect(); // Makes libiscsi let go of the task and its buffer.
        return reply;
    }

    if (task->residual_status == SCSI_RESIDUAL_UNDERFLOW)
        data.resize(data.size() - std::min(task->residual, data.size()));
    if (!writes)
        reply.data = std::move(data);
    // The sense follows two bytes that give its length.
    if (reply.status == Status::CheckCondition && task->datain.size > 2)
        reply.sense.assign(task->datain.data + 2, task->datain.data + task->datain.size);
    return reply;
}

QStringList IscsiTransport::targets(Duration timeout)
{
    if (!address_)
        throw DeviceError(Failure::Unreachable, name_,
                          tr("the address should look like iscsi://[USER%SECRET@]HOST[:PORT]"));
    if (const auto problem = connect(timeout))
        throw DeviceError(Failure::Unreachable, name_, *problem);

    const auto collect = [](iscsi_context*, int status, void* list, void* transport) {
        auto* self = static_cast<IscsiTransport*>(transport);
        self->completion_ = status;
        for (auto* entry = static_cast<iscsi_discovery_address*>(list); status == 0 && entry; entry = entry->next)
            self->targets_ << QString::fromUtf8(entry->target_name);
    };
    completion_.reset();
    targets_.clear();
    if (iscsi_discovery_async(context_, collect, this) != 0 || await(Deadline(timeout)) != Status::Good ||
        completion_ != SCSI_STATUS_GOOD) {
        disconnect();
        throw DeviceError(Failure::Unreachable, name_, tr("the portal did not list its targets"));
    }
    targets_.sort();
    targets_.removeDuplicates();
    return targets_;
}

} // namespace tapeyard::scsi
