// An HTTP request to one of the services, and the reply.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <string_view>

#include "emulator/device/input/input.hpp"

namespace brightcade::services {

struct FormField {
    std::string file_name;
    std::string content;
};

using Form = std::map<std::string, FormField, std::less<>>;

struct Request {
    std::string method;
    /// As it was sent: the path and the query, still URL-encoded.
    std::string target;
    /// By name in lower case.
    std::map<std::string, std::string, std::less<>> headers;
    Form form;

    [[nodiscard]] bool is_reading() const { return method == "GET" || method == "HEAD"; }

    /// Still URL-encoded.
    [[nodiscard]] std::string_view path() const;
    [[nodiscard]] device::Parameters query() const;

    // Empty if absent.
    [[nodiscard]] std::string_view header(std::string_view name) const;
    [[nodiscard]] std::string_view field(std::string_view name) const;
};

struct Reply {
    int status = 200;
    std::string content_type;
    std::string body;
    device::Parameters headers;
    /// Kept until the reply has been sent, or could not be.
    std::shared_ptr<void> hold;

    /// A status with a line that explains it.
    [[nodiscard]] static Reply refusal(int status, std::string_view reason);
};

/// Reads `a=1&b=two+words`.
[[nodiscard]] device::Parameters parse_query(std::string_view query);

/// Resolves `%xx`, and `+` as a space.
[[nodiscard]] std::string decode_url(std::string_view text);

/// `text` with whatever XML and JSON cannot hold replaced: invalid UTF-8, and control characters
/// other than tabs and line ends.
[[nodiscard]] std::string well_formed(std::string_view text);

}  // namespace brightcade::services
