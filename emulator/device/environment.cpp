#include "emulator/device/environment.hpp"

#include <cstdlib>
#include <ctime>
#include <filesystem>
#include <random>

namespace brightcade::device {
namespace {

std::string host_variable(const char* name) {
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

/// "Europe/Paris", or the abbreviation if the host does not name its zone.
std::string host_time_zone(const std::tm& local_time) {
    constexpr std::string_view database = "zoneinfo/";
    std::string name = host_variable("TZ");
    if (std::error_code ignored; name.empty()) {
        name = std::filesystem::read_symlink("/etc/localtime", ignored).string();
    }
    if (const std::size_t start = name.find(database); start != std::string::npos) {
        return name.substr(start + database.size());
    }
    name.erase(0, name.find_first_not_of(':'));
    return name.find('/') != std::string::npos && !name.starts_with('/') ? name
                                                                         : local_time.tm_zone;
}

/// "de_DE" for LANG=de_DE.UTF-8.
std::string host_locale() {
    for (const char* variable : {"LC_ALL", "LC_MESSAGES", "LANG"}) {
        const std::string value = host_variable(variable);
        if (!value.empty()) {
            const std::string name = value.substr(0, value.find_first_of(".@"));
            return name.size() == 5 && name[2] == '_' ? name : Environment().locale;
        }
    }
    return Environment().locale;
}

}  // namespace

Environment Environment::of_host() {
    const auto now = std::chrono::system_clock::now();
    const std::time_t seconds = std::chrono::system_clock::to_time_t(now);
    std::tm local_time{.tm_zone = "UTC"};
    ::localtime_r(&seconds, &local_time);
    std::random_device source;
    return {
        .seed = source(),
        .entropy = std::uniform_int_distribution<std::uint64_t>()(source),
        .start_date = std::chrono::duration_cast<std::chrono::milliseconds>(now.time_since_epoch()),
        .time_zone = host_time_zone(local_time),
        .utc_offset = std::chrono::minutes(local_time.tm_gmtoff / 60),
        .locale = host_locale(),
    };
}

}  // namespace brightcade::device
