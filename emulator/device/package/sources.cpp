#include "emulator/device/package/sources.hpp"

#include <fmt/core.h>

#include "emulator/device/package/package.hpp"
#include "emulator/device/storage/volume_files.hpp"
#include "emulator/device/support/text.hpp"
#include "runtime/text/unicode.hpp"

namespace brightcade::device {

Sources read_sources(const Package& package) {
    Sources sources{.warnings = package.warnings()};
    for (const std::string& path : package.source_paths()) {
        const SharedBytes bytes = package.files().read(path);
        if (!bytes) {
            throw FileError(package.host_path(path).string(), "cannot read");
        }
        const std::string_view text = as_text(*bytes);
        sources.files.emplace_back("pkg:/" + path, text);
        if (text != sources.files.back().text()) {
            const runtime::Encoding encoding = runtime::decode_text(text).encoding;
            if (encoding != runtime::Encoding::Utf8) {
                sources.warnings.push_back(
                    fmt::format("{} is read as {}; a device reads only UTF-8", printable(path),
                                encoding == runtime::Encoding::Utf16 ? "UTF-16" : "Windows-1252"));
            }
        }
    }
    for (const auto& [name, value] : package.manifest().constants()) {
        sources.options.constants[name] = value;
    }
    return sources;
}

std::vector<runtime::Diagnostic> check_sources(const Package& package, Sources sources) {
    Volumes volumes(package.files(), {}, {});
    VolumeFiles files(volumes);
    return runtime::check_program(std::move(sources.files), files, sources.options);
}

}  // namespace brightcade::device
