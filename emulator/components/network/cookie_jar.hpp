// The cookies of an ifHttpAgent, kept as libcurl takes and gives them: lines of a Netscape file.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace brightcade::components {

struct Cookie {
    std::string domain;
    std::string path;
    std::string name;
    std::string value;
    /// In seconds since 1970; 0 for the length of the run.
    std::int64_t expires = 0;
    bool is_secure = false;
};

class CookieJar {
public:
    static constexpr std::size_t max_cookies = 1000;
    static constexpr std::size_t max_cookie_size = 4096;

    /// Replaces one of the same domain, path and name. False if it is malformed, or past a limit.
    bool add(const Cookie& cookie);

    /// Those that would be sent there. An empty domain or path matches all.
    [[nodiscard]] std::vector<Cookie> matching(std::string_view domain, std::string_view path,
                                               std::int64_t now) const;

    [[nodiscard]] const std::vector<std::string>& lines() const { return lines_; }
    void assign(std::vector<std::string> lines) { lines_ = std::move(lines); }

private:
    std::vector<std::string> lines_;
};

}  // namespace brightcade::components
