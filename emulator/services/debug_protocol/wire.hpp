// The packets of the BrightScript debug protocol, version 3.2.0. Numbers are little-endian, and
// text is UTF-8 that ends in a zero byte.
// https://developer.roku.com/docs/developer-program/debugging/socket-based-debugger.md
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace brightcade::services {

constexpr std::string_view protocol_version_text = "3.2.0";
constexpr std::size_t max_debug_request_size = std::size_t{1} << 20;

enum class Command : std::uint32_t {
    Stop = 1,
    Continue = 2,
    Threads = 3,
    StackTrace = 4,
    Variables = 5,
    Step = 6,
    AddBreakpoints = 7,
    ListBreakpoints = 8,
    RemoveBreakpoints = 9,
    Execute = 10,
    AddConditionalBreakpoints = 11,
    ExitChannel = 122,
};

enum class Update : std::uint32_t {
    IoPortOpened = 1,
    AllThreadsStopped = 2,
    BreakpointError = 4,
    BreakpointVerified = 6,
};

enum class ResponseCode : std::uint32_t {
    Ok = 0,
    UndefinedCommand = 2,
    NotStopped = 4,
    InvalidArguments = 5,
};

/// The stream is not this protocol, and there is no telling where the next packet starts.
struct BrokenStream : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// One request cannot be carried out, and gets this code for its response.
struct RefusedRequest : std::runtime_error {
    explicit RefusedRequest(ResponseCode cause)
        : std::runtime_error("the request was refused"), code(cause) {}

    ResponseCode code;
};

struct DebugRequest {
    std::uint32_t id = 0;
    Command command{};
    std::string arguments;
};

/// Cuts what a client sends into its handshake and its requests.
class RequestStream {
public:
    /// Throws BrokenStream as soon as the bytes can't be the handshake.
    void append(std::string_view bytes);

    [[nodiscard]] bool has_handshake() const { return has_handshake_; }

    /// The next whole request. Throws BrokenStream.
    [[nodiscard]] std::optional<DebugRequest> next();

private:
    std::string unread_;
    bool has_handshake_ = false;
};

/// Reads a request's arguments. Throws RefusedRequest past their end.
class ArgumentReader {
public:
    explicit ArgumentReader(std::string_view bytes) : unread_(bytes) {}

    std::uint8_t byte();
    std::uint32_t number();
    std::string text();

private:
    std::string_view take(std::size_t size);

    std::string_view unread_;
};

class Packet {
public:
    [[nodiscard]] static Packet response(std::uint32_t request_id,
                                         ResponseCode code = ResponseCode::Ok);
    [[nodiscard]] static Packet update(Update type);

    /// What the device answers the client's handshake with.
    [[nodiscard]] static std::string handshake();

    Packet& byte(std::uint8_t value);
    Packet& number(std::uint64_t value);  // as 32 bits
    Packet& long_number(std::uint64_t value);
    Packet& text(std::string_view value);

    /// With its length in front.
    [[nodiscard]] std::string bytes() const;

private:
    std::string body_;
};

}  // namespace brightcade::services
