#include "emulator/components/events/timespan.hpp"

#include <algorithm>
#include <array>
#include <charconv>

#include "emulator/device/support/text.hpp"
#include "runtime/vm/class_builder.hpp"

namespace brightcade::components {
namespace {

namespace chrono = std::chrono;

/// "2008-11-29T14:54:02.171", in UTC whatever follows. Nothing unless it begins with a date.
std::optional<chrono::seconds> parse_iso_8601(std::string_view text) {
    std::array<std::uint16_t, 6> fields{};
    const auto words = device::split_at(text.substr(0, 19), "-T :Z");
    for (std::size_t index = 0; index < std::min(words.size(), fields.size()); ++index) {
        const std::string_view word = words[index];
        std::from_chars(word.data(), word.data() + word.size(), fields[index]);
    }
    const auto [year, month, day, hours, minutes, seconds] = fields;
    const auto date = chrono::year(year) / month / day;
    if (year > 9999 || month > 12 || day > 31 || !date.ok()) {
        return std::nullopt;
    }
    return chrono::sys_days(date).time_since_epoch() + chrono::hours(hours) +
           chrono::minutes(minutes) + chrono::seconds(seconds);
}

std::int32_t seconds_until_date(Timespan&, device::Device& device, std::string_view date) {
    const auto then = parse_iso_8601(date);
    const auto now = chrono::floor<chrono::seconds>(device.read_date());
    return then ? runtime::saturate<std::int32_t>((*then - now).count()) : 0;
}

}  // namespace

template <class Unit>
std::int32_t Timespan::total(device::Device& device) const {
    return runtime::saturate<std::int32_t>(
        chrono::duration_cast<Unit>(device.clock().read() - mark_).count());
}

const runtime::ComponentClass& Timespan::declaration() {
    static const runtime::ComponentClass declared =
        runtime::ClassBuilder<Timespan>("roTimespan")
            .constructor("",
                         [](device::Device& device) {
                             return device.vm().make<Timespan>(device.clock().read());
                         })
            .interface("ifTimespan")
            .method<&Timespan::mark>("Mark")
            .method<&Timespan::total<chrono::microseconds>>("TotalMicroseconds")
            .method<&Timespan::total<chrono::milliseconds>>("TotalMilliseconds")
            .method<&Timespan::total<chrono::seconds>>("TotalSeconds")
            .method<seconds_until_date>("GetSecondsToISO8601Date", "date");
    return declared;
}

}  // namespace brightcade::components
