// Posted forms, and the `name=value` lists in headers. cpp-httplib's own reader of forms is not
// used: it refuses a last boundary without its line end, and names without quotes, and real
// clients send both.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "emulator/services/http/message.hpp"

namespace brightcade::services {

constexpr std::size_t max_form_fields = 1000;

/// Reads a multipart or a URL-encoded form. Any other body is an empty form. Gives nothing if the
/// body is malformed or cut short, or has too many fields.
[[nodiscard]] std::optional<Form> parse_form(std::string_view content_type, std::string_view body);

/// Reads `word; Name="quoted; value"; other=bare`. Names come in lower case.
[[nodiscard]] std::map<std::string, std::string> parse_header_parameters(std::string_view text,
                                                                         char separator);

}  // namespace brightcade::services
