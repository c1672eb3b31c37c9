// HTTP digest authentication (RFC 2617, MD5, qop "auth") for the user "rokudev".
//
// Clients answer a challenge on a new connection, and reuse its nonce, so a nonce is good for as
// long as the installer runs.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "emulator/services/http/message.hpp"

namespace brightcade::services {

constexpr std::string_view installer_user = "rokudev";

class DigestAuthentication {
public:
    explicit DigestAuthentication(const std::string& password);

    /// The challenge, unless the request carries the right answer.
    [[nodiscard]] std::optional<Reply> challenge(const Request& request) const;

private:
    [[nodiscard]] bool is_authorized(const Request& request) const;

    std::string secret_;  // the digest of user, realm and password
    std::string nonce_;
};

/// In lower-case hexadecimal.
[[nodiscard]] std::string md5(std::string_view bytes);

/// Unpredictable text of `length` characters from `alphabet`.
[[nodiscard]] std::string random_text(std::string_view alphabet, std::size_t length);

}  // namespace brightcade::services
