#include "scsi/transport/transport.h"

#include "scsi/transport/iscsi_transport.h"
#include "scsi/transport/sg_transport.h"
#include "scsi/transport/watch_guard.h"
#include "scsi/virtual/address.h"
#include "scsi/virtual/virtual_transport.h"

#include <QRegularExpression>

#include <thread>

namespace tapeyard::scsi {

namespace {

template <typename Kind>
std::unique_ptr<Transport> transportOf(const QString& address)
{
    return std::make_unique<Kind>(address);
}

struct Scheme {
    QStringView prefix;
    std::unique_ptr<Transport> (*open)(const QString& address);
    Qt::CaseSensitivity sensitivity = Qt::CaseInsensitive;
};

/// The first that an address starts with is taken. In a site file, an address without `://` is a path.
constexpr std::array schemes{
    Scheme{virtualScheme, transportOf<VirtualTransport>, Qt::CaseSensitive},
    Scheme{u"iscsi:", transportOf<IscsiTransport>},
    Scheme{u"", transportOf<SgTransport>},
};

} // namespace

bool Transport::sleep(Duration duration) const
{
    for (const Deadline end(duration); !end.passed() && !interrupted();)
        std::this_thread::sleep_for(end.slice());
    return !interrupted();
}

std::unique_ptr<Transport> openTransport(const QString& address, Access access)
{
    const auto matches = [&](const Scheme& scheme) {
        return address.startsWith(scheme.prefix, scheme.sensitivity) || scheme.prefix.isEmpty();
    };
    std::unique_ptr<Transport> transport = std::ranges::find_if(schemes, matches)->open(address);
    if (access == Access::Control)
        return transport;
    return std::make_unique<WatchGuard>(std::move(transport), access == Access::WatchWithHealth);
}

QString redacted(const QString& address)
{
    if (isVirtual(address) || (address.startsWith(u'/') && !address.contains(u"iscsi:")))
        return address;
    const QString scheme = QRegularExpression("^[A-Za-z]+:/+").match(address).captured();
    // libiscsi's own tools take a second secret as an option.
    const QString rest = address.mid(scheme.size()).section("?target_", 0, 0);
    // A secret may hold any character, and the @ after it may have been forgotten.
    return scheme + rest.section(u'@', -1).section(u'%', 0, 0);
}

Status statusFromByte(int status)
{
    switch (status) {
    case 0x00: return Status::Good;
    case 0x02: return Status::CheckCondition;
    case 0x08:
    case 0x28: return Status::Busy;
    case 0x18: return Status::ReservationConflict;
    default: return Status::ConnectionLost;
    }
}

} // namespace tapeyard::scsi
