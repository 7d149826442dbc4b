#pragma once

#include "tape/records.h"

#include <memory>

struct evp_md_ctx_st;

namespace tapeyard::tape {

/// OpenSSL's, which uses the processor's instructions where Qt's does not.
class Sha256 {
public:
    Sha256();

    void add(QByteArrayView bytes);
    /// Only once.
    Digest finish();

    static Digest of(QByteArrayView bytes);

private:
    std::unique_ptr<evp_md_ctx_st, void (*)(evp_md_ctx_st*)> context_;
};

} // namespace tapeyard::tape
