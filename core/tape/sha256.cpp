#include "tape/sha256.h"

#include "tape/error.h"

#include <openssl/evp.h>

namespace tapeyard::tape {

namespace {

void require(bool done)
{
    if (!done)
        throw TapeError(Problem::Disk, QCoreApplication::translate("Sha256", "OpenSSL cannot compute a SHA-256"));
}

} // namespace

Sha256::Sha256() : context_(EVP_MD_CTX_new(), EVP_MD_CTX_free)
{
    require(context_ && EVP_DigestInit_ex(context_.get(), EVP_sha256(), nullptr) == 1);
}

void Sha256::add(QByteArrayView bytes)
{
    require(EVP_DigestUpdate(context_.get(), bytes.data(), bytes.size()) == 1);
}

Digest Sha256::finish()
{
    Digest digest;
    require(EVP_DigestFinal_ex(context_.get(), digest.bytes.data(), nullptr) == 1);
    return digest;
}

Digest Sha256::of(QByteArrayView bytes)
{
    Sha256 hash;
    hash.add(bytes);
    return hash.finish();
}

} // namespace tapeyard::tape
