#include "emulator/device/replay/recording_file.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "emulator/device/input/key_script.hpp"
#include "emulator/device/storage/document.hpp"
#include "emulator/device/support/host_files.hpp"
#include "emulator/device/time/clock.hpp"

namespace brightcade::device {
namespace {

namespace fs = std::filesystem;

constexpr DocumentFormat recording_format{"recording", 1};

/// Bounds that keep the arithmetic on a file's numbers from overflowing.
constexpr FrameNumber last_possible_frame = FrameNumber{1} << 40;
constexpr std::int64_t last_possible_date = std::int64_t{1} << 50;
constexpr std::int64_t minutes_in_a_day = 24 * 60;

constexpr auto ending_names = std::to_array<std::pair<Ending, std::string_view>>({
    {Ending::Finished, "finished"},
    {Ending::Stopped, "stopped"},
    {Ending::LoadError, "load error"},
    {Ending::CompileError, "compile error"},
    {Ending::RuntimeError, "runtime error"},
    {Ending::NotEmulated, "not emulated"},
    {Ending::Starved, "starved"},
});

/// With links resolved, since that is how the host will follow a ".." from there.
fs::path real_folder_of(const fs::path& file) {
    std::error_code ignored;
    return fs::weakly_canonical(fs::absolute(file), ignored).parent_path();
}

template <class Items, class Convert>
Json list_to_json(const Items& items, const Convert& convert) {
    Json list = Json::array();
    for (const auto& item : items) {
        list.push_back(convert(item));
    }
    return list;
}

template <class Convert>
auto list_from_json(const Json& list, const Convert& convert) {
    std::vector<decltype(convert(list))> items;
    for (const Json& item : array_of(list)) {
        items.push_back(convert(item));
    }
    return items;
}

std::int64_t integer_within(const Json& json, std::int64_t least, std::int64_t most) {
    if (!json.is_number_integer() || json.get<std::int64_t>() < least ||
        json.get<std::int64_t>() > most) {
        throw DamagedData("a number is out of range");
    }
    return json.get<std::int64_t>();
}

FrameNumber frame_from_json(const Json& json) {
    return integer_within(json, 0, last_possible_frame);
}

std::uint64_t bits_from_json(const Json& json) {
    return json.get_ref<const Json::number_unsigned_t&>();
}

Json parameters_to_json(const Parameters& parameters) {
    return list_to_json(parameters, [](const auto& parameter) {
        return Json::array({to_stored_text(parameter.first), to_stored_text(parameter.second)});
    });
}

Parameters parameters_from_json(const Json& json) {
    return list_from_json(json, [](const Json& pair) {
        return std::pair(from_stored_text(pair.at(0)), from_stored_text(pair.at(1)));
    });
}

Json start_to_json(const Start& start, Attachments& attachments) {
    const Environment& environment = start.environment;
    return {{"seed", environment.seed},
            {"entropy", environment.entropy},
            {"date", environment.start_date.count()},
            {"timeZone", to_stored_text(environment.time_zone)},
            {"utcOffset", environment.utc_offset.count()},
            {"locale", to_stored_text(environment.locale)},
            {"online", environment.is_online},
            {"arguments", parameters_to_json(start.arguments)},
            {"registry", registry_to_json(start.registry)},
            {"cachefs", attachments.add(start.cachefs)},
            {"memoryLimit", start.memory_limit}};
}

Start start_from_json(const Json& json, Attachments& attachments) {
    return {{bits_from_json(json.at("seed")), bits_from_json(json.at("entropy")),
             std::chrono::milliseconds(integer_within(json.at("date"), 0, last_possible_date)),
             from_stored_text(json.at("timeZone")),
             std::chrono::minutes(
                 integer_within(json.at("utcOffset"), -minutes_in_a_day, minutes_in_a_day)),
             from_stored_text(json.at("locale")), json.at("online").get<bool>()},
            parameters_from_json(json.at("arguments")),
            registry_from_json(json.at("registry")),
            attachments.take_files(json.at("cachefs")),
            static_cast<std::size_t>(integer_within(json.at("memoryLimit"), megabyte, INT64_MAX))};
}

Json input_to_json(const TimedInput& timed) {
    if (const auto* const key = std::get_if<KeyInput>(&timed.input)) {
        return {timed.frame, name_of(key->action), key->key.name()};
    }
    if (const auto* const setting = std::get_if<SeveralKeys>(&timed.input)) {
        return {timed.frame, "several keys", setting->allowed};
    }
    if (const auto* const external = std::get_if<ExternalInput>(&timed.input)) {
        return {timed.frame, "input", parameters_to_json(external->parameters)};
    }
    return {timed.frame, "release keys"};
}

TimedInput input_from_json(const Json& json) {
    const FrameNumber frame = frame_from_json(json.at(0));
    const std::string kind = from_stored_text(json.at(1));
    if (kind == "release keys") {
        return {frame, ReleaseKeys{}};
    }
    if (kind == "several keys") {
        return {frame, SeveralKeys{json.at(2).get<bool>()}};
    }
    if (kind == "input") {
        return {frame, ExternalInput{parameters_from_json(json.at(2))}};
    }
    const auto action = key_action_named(kind);
    const auto key = Key::from_name(json.at(2).get<std::string>());
    if (!action || !key) {
        throw DamagedData("it holds an unknown input");
    }
    return {frame, KeyInput{*action, *key}};
}

Json exchange_to_json(const Exchange& exchange, Attachments& attachments) {
    Json json = {{"method", to_stored_text(exchange.method)},
                 {"url", to_stored_text(exchange.url)}};
    if (const auto& reply = exchange.reply) {
        json["reply"] = {{"frame", exchange.frame},
                         {"code", reply->code},
                         {"reason", to_stored_text(reply->failure_reason)},
                         {"headers", parameters_to_json(reply->headers)},
                         {"body", attachments.add(*reply->body)},
                         {"address", to_stored_text(reply->address)},
                         {"cookies", list_to_json(reply->cookies, to_stored_text)}};
    }
    return json;
}

Exchange exchange_from_json(const Json& json, Attachments& attachments) {
    Exchange exchange{from_stored_text(json.at("method")), from_stored_text(json.at("url"))};
    if (json.contains("reply")) {
        const Json& reply = json.at("reply");
        exchange.frame = frame_from_json(reply.at("frame"));
        exchange.reply =
            HttpReply{static_cast<int>(integer_within(reply.at("code"), INT32_MIN, INT32_MAX)),
                      from_stored_text(reply.at("reason")),
                      parameters_from_json(reply.at("headers")),
                      attachments.take_bytes(reply.at("body")),
                      from_stored_text(reply.at("address")),
                      list_from_json(reply.at("cookies"), from_stored_text)};
    }
    return exchange;
}

Ending ending_from_json(const Json& json) {
    for (const auto& [ending, name] : ending_names) {
        if (name == from_stored_text(json)) {
            return ending;
        }
    }
    throw DamagedData("it has an unknown ending");
}

Recording recording_from_json(const Json& json, Attachments& attachments, const fs::path& folder) {
    Recording recording{
        .channel_paths = list_from_json(
            json.at("channel"),
            [&](const Json& path) { return (folder / from_stored_text(path)).lexically_normal(); }),
        .channel_hash = bits_from_json(json.at("channelHash")),
        .start = start_from_json(json.at("start"), attachments),
        .inputs = list_from_json(json.at("inputs"), input_from_json),
        .exchanges = list_from_json(
            json.at("exchanges"),
            [&](const Json& exchange) { return exchange_from_json(exchange, attachments); }),
        .stops_continued = integer_within(json.at("stopsContinued"), 0, INT64_MAX),
        .whole_frames = frame_from_json(json.at("wholeFrames")),
        .ending = ending_from_json(json.at("ending")),
        .message = from_stored_text(json.at("message")),
        .hashes = list_from_json(json.at("hashes"),
                                 [](const Json& change) {
                                     return HashChange{frame_from_json(change.at(0)),
                                                       {bits_from_json(change.at(1)),
                                                        bits_from_json(change.at(2))}};
                                 }),
        .pictures = list_from_json(json.at("pictures"),
                                   [&](const Json& picture) {
                                       return StoredPicture{frame_from_json(picture.at(0)),
                                                            bits_from_json(picture.at(1)),
                                                            attachments.take_bytes(picture.at(2))};
                                   }),
    };
    const bool covers_first_frame =
        !recording.hashes.empty() && recording.hashes.front().frame == 0;
    if (!std::ranges::is_sorted(recording.inputs, {}, &TimedInput::frame) ||
        !std::ranges::is_sorted(recording.hashes, {}, &HashChange::frame) ||
        (recording.frame_count() > 0 && !covers_first_frame)) {
        throw DamagedData("its frames are out of order");
    }
    return recording;
}

}  // namespace

Bytes encode_recording(const Recording& recording, const fs::path& path) {
    Attachments attachments;
    const auto relative_path = [folder = real_folder_of(path)](const fs::path& channel) {
        std::error_code ignored;
        const fs::path real =
            fs::weakly_canonical(channel.parent_path(), ignored) / channel.filename();
        return to_stored_text(real.lexically_proximate(folder).string());
    };
    const Json json = {
        {"timingModel", timing_model_version},
        {"channel", list_to_json(recording.channel_paths, relative_path)},
        {"channelHash", recording.channel_hash},
        {"start", start_to_json(recording.start, attachments)},
        {"inputs", list_to_json(recording.inputs, input_to_json)},
        {"exchanges", list_to_json(recording.exchanges,
                                   [&](const Exchange& exchange) {
                                       return exchange_to_json(exchange, attachments);
                                   })},
        {"stopsContinued", recording.stops_continued},
        {"wholeFrames", recording.whole_frames},
        {"ending",
         std::ranges::find_if(ending_names,
                              [&](const auto& named) { return named.first == recording.ending; })
             ->second},
        {"message", to_stored_text(recording.message)},
        {"hashes", list_to_json(recording.hashes,
                                [](const HashChange& change) {
                                    return Json{change.frame, change.hashes.picture,
                                                change.hashes.output};
                                })},
        {"pictures", list_to_json(recording.pictures,
                                  [&](const StoredPicture& picture) {
                                      return Json{picture.frame, picture.hash,
                                                  attachments.add(*picture.encoded)};
                                  })},
    };
    return encode_document(recording_format, json, attachments);
}

Recording decode_recording(ByteView bytes, const fs::path& path) {
    try {
        auto [json, attachments] = decode_document(recording_format, bytes, path.string());
        check_format_version(integer_within(json.at("timingModel"), 0, INT64_MAX),
                             timing_model_version, path.string());
        return recording_from_json(json, attachments, real_folder_of(path));
    } catch (const DamagedData& damage) {
        throw FileError(path.string(),
                        fmt::format("damaged, or not a recording: {}", damage.what()));
    } catch (const Json::exception&) {
        throw FileError(path.string(),
                        "damaged, or not a recording: a field is missing or malformed");
    }
}

Recording read_recording(const fs::path& path) {
    return decode_recording(read_host_file(path, max_document_size), path);
}

void write_recording(const fs::path& path, const Recording& recording) {
    write_atomically(path, encode_recording(recording, path));
}

}  // namespace brightcade::device
