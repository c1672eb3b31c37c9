#include "emulator/cli/pack_command.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "emulator/cli/check_command.hpp"
#include "emulator/cli/terminal.hpp"
#include "emulator/device/package/package.hpp"
#include "emulator/device/package/zip_writer.hpp"
#include "emulator/device/support/host_files.hpp"
#include "emulator/device/support/text.hpp"
#include "runtime/text/unicode.hpp"
#include "runtime/text/wildcard.hpp"

namespace brightcade::cli {
namespace {

/// Names, in lower case, that belong to the developer's tools. A package never has hidden files or
/// node_modules in the first place.
constexpr std::array<std::string_view, 17> tool_file_patterns{"cvs",
                                                              "_darcs",
                                                              "*~",
                                                              "#*#",
                                                              "*.bak",
                                                              "*.orig",
                                                              "*.rej",
                                                              "*.sw[a-p]",
                                                              "*.iml",
                                                              "*.sublime-*",
                                                              "*.code-workspace",
                                                              "thumbs.db",
                                                              "*.zip",
                                                              "desktop.ini",
                                                              "*.brec",
                                                              "*.keys",
                                                              "test-failures"};

constexpr std::array<std::string_view, 6> required_manifest_names{
    "title",         "major_version",    "minor_version",
    "build_version", "mm_icon_focus_hd", "splash_screen_hd"};

bool is_tool_file(std::string_view name) {
    const std::string folded = device::fold_case(name);
    return std::ranges::any_of(tool_file_patterns, [&](std::string_view pattern) {
        return runtime::matches_wildcard(folded, pattern);
    });
}

/// A device wants `manifest`, `source/` and `.brs` in lower case, and their text in UTF-8.
device::ZipEntry as_a_device_takes_it(const std::string& path,
                                      const device::SharedBytes& contents) {
    const std::string folded = device::fold_case(path);
    const bool is_in_source = folded.starts_with("source/");
    const bool is_text = folded == "manifest" || folded.ends_with(".brs");
    std::string name = folded == "manifest" ? folded
                       : is_in_source       ? "source" + path.substr(6)
                                            : path;
    if (folded.ends_with(".brs")) {
        name.replace(name.size() - 3, 3, "brs");
    }
    if (!is_text) {
        return {name, contents};
    }
    return {name,
            device::share(device::as_bytes(runtime::decode_text(device::as_text(*contents)).text))};
}

class Packer {
public:
    Packer(const device::Package& package, const PackOptions& options)
        : package_(package), options_(options) {
        add_children("");
    }

    [[nodiscard]] const std::vector<device::ZipEntry>& entries() const { return entries_; }
    [[nodiscard]] const std::vector<std::string>& left_out() const { return left_out_; }

private:
    void add_children(std::string_view directory) {
        for (const device::FileTree::Entry* entry : package_.files().children(directory)) {
            if (is_tool_file(entry->name()) || is_the_output(*entry)) {
                left_out_.push_back(entry->path);
            } else if (entry->is_directory) {
                add_children(entry->path);
            } else if (const device::SharedBytes contents = entry->read()) {
                entries_.push_back(as_a_device_takes_it(entry->path, contents));
            } else {
                throw device::FileError((options_.folder / entry->path).string(), "cannot be read");
            }
        }
    }

    [[nodiscard]] bool is_the_output(const device::FileTree::Entry& entry) const {
        std::error_code ignored;
        return std::filesystem::equivalent(package_.host_path(entry.path), options_.zip, ignored);
    }

    const device::Package& package_;
    const PackOptions& options_;
    std::vector<device::ZipEntry> entries_;
    std::vector<std::string> left_out_;
};

void check_manifest(const device::Package& package) {
    for (const std::string_view name : required_manifest_names) {
        const std::string value = package.manifest().value(name);
        if (value.empty()) {
            tell_user(fmt::format("warning: the manifest has no {}, which Roku requires", name));
        } else if (value.starts_with("pkg:/") && package.files().find(value.substr(5)) == nullptr) {
            tell_user(fmt::format("warning: the manifest's {} is missing: {}", name,
                                  device::printable(value)));
        }
    }
}

}  // namespace

ExitCode pack_channel(const PackOptions& options) {
    if (device::fold_case(options.zip.extension().string()) != ".zip" &&
        std::filesystem::is_regular_file(options.zip)) {
        throw device::FileError(options.zip.string(),
                                "not replaced, since its name does not end in .zip");
    }
    if (const ExitCode checked = check_channel({options.folder}); checked != ExitCode::Success) {
        return checked;
    }
    const auto package = device::Package::open({options.folder});
    check_manifest(*package);

    const Packer packer(*package, options);
    const device::Bytes zip = device::write_zip(packer.entries());
    device::write_atomically(options.zip, zip);
    for (const std::string& path : packer.left_out()) {
        tell_user("left out " + device::printable(path));
    }
    tell_user(fmt::format("wrote {}: {} files, {} bytes", options.zip.string(),
                          packer.entries().size(), zip.size()));
    return ExitCode::Success;
}

}  // namespace brightcade::cli
