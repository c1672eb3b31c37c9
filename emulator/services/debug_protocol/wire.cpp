#include "emulator/services/debug_protocol/wire.hpp"

#include <algorithm>
#include <iterator>

namespace brightcade::services {
namespace {

constexpr std::string_view magic{"bsdebug\0", 8};
constexpr std::size_t request_header_size = 12;

// In milliseconds since 1970. Clients use it as a build number for the debugger's behaviour.
constexpr std::uint64_t platform_revision = 1'735'689'600'000;

}  // namespace

void RequestStream::append(std::string_view bytes) {
    unread_ += bytes;
    if (has_handshake_) {
        return;
    }
    if (!magic.starts_with(std::string_view(unread_).substr(0, magic.size()))) {
        throw BrokenStream("the client did not open with the handshake");
    }
    if (unread_.size() >= magic.size()) {
        has_handshake_ = true;
        unread_.erase(0, magic.size());
    }
}

std::optional<DebugRequest> RequestStream::next() {
    if (!has_handshake_ || unread_.size() < sizeof(std::uint32_t)) {
        return std::nullopt;
    }
    ArgumentReader header(unread_);
    const std::size_t size = header.number();
    if (size < request_header_size || size > max_debug_request_size) {
        throw BrokenStream("a request has an impossible length");
    }
    if (unread_.size() < size) {
        return std::nullopt;
    }
    DebugRequest request{
        .id = header.number(),
        .command = Command{header.number()},
        .arguments = unread_.substr(request_header_size, size - request_header_size)};
    unread_.erase(0, size);
    return request;
}

std::string_view ArgumentReader::take(std::size_t size) {
    if (size > unread_.size()) {
        throw RefusedRequest(ResponseCode::InvalidArguments);
    }
    const std::string_view taken = unread_.substr(0, size);
    unread_.remove_prefix(size);
    return taken;
}

std::uint8_t ArgumentReader::byte() {
    return static_cast<std::uint8_t>(take(1).front());
}

std::uint32_t ArgumentReader::number() {
    std::uint32_t value = 0;
    for (int shift = 0; shift < 32; shift += 8) {
        value |= std::uint32_t{byte()} << shift;
    }
    return value;
}

std::string ArgumentReader::text() {
    std::string value(take(unread_.find('\0')));
    take(1);
    return value;
}

Packet Packet::response(std::uint32_t request_id, ResponseCode code) {
    return Packet().number(request_id).number(static_cast<std::uint32_t>(code));
}

Packet Packet::update(Update type) {
    return response(0).number(static_cast<std::uint32_t>(type));
}

std::string Packet::handshake() {
    return std::string(magic) + Packet().number(3).number(2).number(0).body_ +
           Packet().long_number(platform_revision).bytes();
}

Packet& Packet::byte(std::uint8_t value) {
    body_ += static_cast<char>(value);
    return *this;
}

Packet& Packet::number(std::uint64_t value) {
    for (int shift = 0; shift < 32; shift += 8) {
        byte(static_cast<std::uint8_t>(value >> shift));
    }
    return *this;
}

Packet& Packet::long_number(std::uint64_t value) {
    return number(value).number(value >> 32);
}

Packet& Packet::text(std::string_view value) {
    std::ranges::remove_copy(value, std::back_inserter(body_), '\0');
    return byte(0);
}

std::string Packet::bytes() const {
    return Packet().number(sizeof(std::uint32_t) + body_.size()).body_ + body_;
}

}  // namespace brightcade::services
