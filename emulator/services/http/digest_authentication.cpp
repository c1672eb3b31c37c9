#include "emulator/services/http/digest_authentication.hpp"

#include <fmt/core.h>
#include <openssl/crypto.h>
#include <openssl/evp.h>

#include <algorithm>
#include <array>
#include <map>
#include <random>

#include "emulator/device/support/bytes.hpp"
#include "emulator/device/support/text.hpp"
#include "runtime/text/ascii.hpp"
#include "runtime/text/encodings.hpp"

namespace brightcade::services {
namespace {

constexpr std::string_view realm = "rokudev";

std::string_view take_until(std::string_view& text, char end) {
    const std::string_view taken = text.substr(0, text.find(end));
    text.remove_prefix(std::min(taken.size() + 1, text.size()));
    return taken;
}

/// Reads `name="quoted, value", other=bare`.
std::map<std::string, std::string> parse_credentials(std::string_view text) {
    std::map<std::string, std::string> values;
    while (!text.empty()) {
        std::string& value = values[device::fold_case(runtime::trim(take_until(text, '=')))];
        text = runtime::trim(text);
        if (text.starts_with('"')) {
            text.remove_prefix(1);
            value = take_until(text, '"');
            take_until(text, ',');
        } else {
            value = runtime::trim(take_until(text, ','));
        }
    }
    return values;
}

}  // namespace

DigestAuthentication::DigestAuthentication(const std::string& password)
    : secret_(md5(fmt::format("{}:{}:{}", installer_user, realm, password))),
      nonce_(random_text("0123456789", 24)) {}

std::optional<Reply> DigestAuthentication::challenge(const Request& request) const {
    if (is_authorized(request)) {
        return std::nullopt;
    }
    Reply reply =
        Reply::refusal(401, "Log in as rokudev, with the password that Brightcade shows.");
    reply.headers.emplace_back(
        "WWW-Authenticate",
        fmt::format(R"(Digest qop="auth", realm="{}", nonce="{}")", realm, nonce_));
    return reply;
}

bool DigestAuthentication::is_authorized(const Request& request) const {
    std::string_view header = request.header("authorization");
    if (device::fold_case(take_until(header, ' ')) != "digest") {
        return false;
    }
    auto given = parse_credentials(header);
    // cpp-httplib resolves %xx in the values of headers, so the target is compared likewise.
    if (given["username"] != installer_user || given["nonce"] != nonce_ ||
        decode_url(given["uri"]) != decode_url(request.target)) {
        return false;
    }
    const std::string exchange =
        given["qop"].empty()
            ? nonce_
            : fmt::format("{}:{}:{}:{}", nonce_, given["nc"], given["cnonce"], given["qop"]);
    const std::string expected =
        md5(fmt::format("{}:{}:{}", secret_, exchange, md5(request.method + ":" + request.target)));
    const std::string response = device::fold_case(given["response"]);
    return response.size() == expected.size() &&
           CRYPTO_memcmp(response.data(), expected.data(), expected.size()) == 0;
}

std::string md5(std::string_view bytes) {
    std::array<unsigned char, 16> digest{};
    if (EVP_Digest(bytes.data(), bytes.size(), digest.data(), nullptr, EVP_md5(), nullptr) != 1) {
        throw std::runtime_error("this host's OpenSSL has no MD5");
    }
    return runtime::to_lower(runtime::to_hex(device::as_text(digest)));
}

std::string random_text(std::string_view alphabet, std::size_t length) {
    std::random_device source("/dev/urandom");
    std::uniform_int_distribution<std::size_t> pick(0, alphabet.size() - 1);
    std::string text(length, ' ');
    std::ranges::generate(text, [&] { return alphabet[pick(source)]; });
    return text;
}

}  // namespace brightcade::services
