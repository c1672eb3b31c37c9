// Source text through the lexer, the parser, the compiler and the VM.
#include <cstddef>
#include <cstdint>

#include "tests/support/script_host.hpp"

namespace {

struct OutOfTurns {};

/// Asks to be interrupted again at once, and so counts instructions, to end any endless loop.
struct CountingHost : brightcade::testing::ScriptHost {
    brightcade::runtime::Vm* vm = nullptr;
    int turns_left = 3000;

    void on_interrupt() override {
        if (--turns_left == 0) throw OutOfTurns{};
        vm->interrupt();
    }
};

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    constexpr std::size_t memory_limit = std::size_t{2} << 20;
    brightcade::testing::Script<CountingHost> script({reinterpret_cast<const char*>(data), size},
                                                     {.memory_limit = memory_limit});
    for (const auto& diagnostic : script.compilation.diagnostics)
        script.host.print(diagnostic.text());
    if (script.vm.find_function("main") == nullptr) return 0;
    script.host.vm = &script.vm;
    script.vm.interrupt();
    try {
        script.run();
    } catch (const OutOfTurns&) {
        return 0;
    }
    return 0;
}
