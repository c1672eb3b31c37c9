#include "emulator/graphics/image_limits.hpp"

#define ZLIB_CONST
#include <fmt/core.h>
#include <zlib.h>

#include <algorithm>
#include <array>
#include <new>
#include <string_view>

#include "emulator/graphics/image_file.hpp"

namespace brightcade::graphics {
namespace {

/// Unpacks a deflate stream only to count its bytes.
class InflateCounter {
public:
    InflateCounter() {
        if (inflateInit2(&stream_, -MAX_WBITS) != Z_OK) throw std::bad_alloc();
    }
    InflateCounter(const InflateCounter&) = delete;
    InflateCounter& operator=(const InflateCounter&) = delete;
    ~InflateCounter() { inflateEnd(&stream_); }

    /// Whether the stream, with `piece` added, gives more than `limit` bytes.
    bool passes(std::size_t limit, std::span<const std::uint8_t> piece) {
        std::array<std::uint8_t, 16384> discarded;
        stream_.next_in = piece.data();
        stream_.avail_in = static_cast<uInt>(piece.size());
        for (int status = Z_OK; status == Z_OK && stream_.total_out <= limit;) {
            stream_.next_out = discarded.data();
            stream_.avail_out = discarded.size();
            status = inflate(&stream_, Z_NO_FLUSH);
        }
        return stream_.total_out > limit;
    }

private:
    z_stream stream_{};
};

}  // namespace

void check_png_data(std::span<const std::uint8_t> file, Size size) {
    constexpr std::size_t best_deflate_ratio = 1032;
    const std::size_t limit = 2 * size.byte_count() + max_png_surplus;  // 16 bits to a channel
    if (file.size() * best_deflate_ratio <= limit) return;

    InflateCounter counter;
    std::size_t header_left = 2;  // zlib's, which Apple's variant of PNG leaves out
    // After the signature, each chunk is a length, a type, the data and a checksum.
    for (auto rest = file.subspan(8); rest.size() >= 8;) {
        const std::size_t length =
            std::size_t{rest[0]} << 24 | rest[1] << 16 | rest[2] << 8 | rest[3];
        const std::string_view type(reinterpret_cast<const char*>(&rest[4]), 4);
        const auto data = rest.subspan(8, std::min(length, rest.size() - 8));
        if (type == "CgBI") header_left = 0;
        if (type == "IDAT") {
            const std::size_t skipped = std::min(header_left, data.size());
            header_left -= skipped;
            if (counter.passes(limit, data.subspan(skipped))) {
                throw ImageError(fmt::format("it holds far more data than a {}x{} image needs",
                                             size.width, size.height));
            }
        }
        rest = rest.subspan(std::min(length + 12, rest.size()));
    }
}

void check_jpeg_scans(std::span<const std::uint8_t> file) {
    int scans = 0;
    for (std::size_t index = 1; index < file.size(); ++index) {
        scans += file[index - 1] == 0xFF && file[index] == 0xDA ? 1 : 0;
    }
    if (scans > max_jpeg_scans) {
        throw ImageError(fmt::format("it is past the limit of {} JPEG scans", max_jpeg_scans));
    }
}

}  // namespace brightcade::graphics
