#include "runtime/debug/debugger.hpp"

#include <doctest/doctest.h>

#include <thread>

#include "tests/support/script_host.hpp"

namespace brightcade::runtime {
namespace {

constexpr std::string_view rolling_dice = R"(sub Main()
    for i = 1 to 5
        ' a comment
        print Rnd(1000);
    end for
end sub)";

}  // namespace

TEST_CASE("a breakpoint moves to the next line with code, and counts its hits") {
    testing::Script script(rolling_dice);
    std::vector<int> counters;
    Debugger debugger(script.vm, [&](const Stop& /*stop*/) {
        counters.push_back(debugger.evaluate(0, "i").value.integer());
        return Resume::Continue;
    });
    CHECK(debugger.add_breakpoint("MAIN.brs", 3, "i <> 4", 1).line == 4);
    CHECK_FALSE(debugger.add_breakpoint("main.brs", 7).problem.empty());
    CHECK_FALSE(debugger.add_breakpoint("ain.brs", 1).problem.empty());
    CHECK_FALSE(script.run().error);
    CHECK(counters == std::vector{2, 3, 5});
}

TEST_CASE("conditions and expressions leave Rnd alone") {
    testing::Script plain(rolling_dice);
    plain.run();
    testing::Script watched(rolling_dice);
    Debugger debugger(watched.vm, [&](const Stop& /*stop*/) {
        CHECK(debugger.evaluate(0, "Rnd(6)").succeeded());
        return Resume::StepInto;
    });
    debugger.add_breakpoint("main.brs", 4, "Rnd(6) > 0");
    watched.run();
    CHECK(watched.host.output == plain.host.output);
}

TEST_CASE("a breakpoint can be removed while the script stands on it") {
    testing::Script script(rolling_dice);
    int stops = 0;
    Debugger debugger(script.vm, [&](const Stop& stop) {
        ++stops;
        CHECK(debugger.remove_breakpoint(stop.breakpoint));
        return Resume::Continue;
    });
    debugger.add_breakpoint("main.brs", 4);
    CHECK_FALSE(script.run().error);
    CHECK(stops == 1);
}

TEST_CASE("another thread can break into any kind of endless loop") {
    for (const std::string loop :
         {"while true : end while", "again:\ngoto again", "for i = 0 to 1 step 0 : end for",
          "a = [1] : for each x in a : a.Reset() : end for"}) {
        testing::Script script("sub Main()\n" + loop + "\nend sub");
        std::jthread other;
        int stops = 0;
        Debugger debugger(script.vm, [&](const Stop& stop) {
            CHECK(stop.reason == StopReason::Break);
            if (++stops == 2) return Resume::Exit;
            other = std::jthread([&] {
                std::this_thread::sleep_for(std::chrono::milliseconds(20));
                debugger.request_break();
            });
            return Resume::Continue;
        });
        debugger.request_break();
        CHECK_FALSE(script.run().error);
        other.join();
        CHECK(stops == 2);
    }
}

}  // namespace brightcade::runtime
