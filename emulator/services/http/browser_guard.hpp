// Keeps web pages in the user's browser from driving the device.
//
// A page can send a request to any address. The browser then names the page in `Origin`, or marks
// the request in `Sec-Fetch-Site`. A page can also have its own host name resolve to this machine,
// and that name then arrives in `Host`. The developer tools send none of these.
#pragma once

#include <optional>
#include <string>

#include "emulator/services/http/message.hpp"

namespace brightcade::services {

/// The refusal, if the request is not from a tool or from one of the service's own pages.
[[nodiscard]] std::optional<Reply> refuse_foreign_request(const Request& request,
                                                          const std::string& bound_address);

}  // namespace brightcade::services
