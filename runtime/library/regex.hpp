// Perl-compatible regular expressions, with a limit on the work that one search may do.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace brightcade::runtime {

class Regex {
public:
    /// `flags` is any of `i m s x`. Check error() before use.
    Regex(std::string_view pattern, std::string_view flags);
    ~Regex();

    /// Why the pattern does not compile; empty if it does.
    [[nodiscard]] const std::string& error() const { return error_; }

    /// The whole match and then each group, as parts of the subject. An unused group is empty.
    using Match = std::vector<std::string_view>;

    /// The first match; or each one, while `take` returns true. Both raise InternalLimit past the
    /// work limit.
    [[nodiscard]] std::optional<Match> search(std::string_view subject);
    void search_each(std::string_view subject, const std::function<bool(const Match&)>& take);

private:
    struct Compiled;

    std::unique_ptr<Compiled> compiled_;
    std::string error_;
};

}  // namespace brightcade::runtime
