#include "runtime/debug/visit_counter.hpp"

#include <doctest/doctest.h>
#include <fmt/core.h>

#include "runtime/debug/debugger.hpp"
#include "tests/support/script_host.hpp"

namespace brightcade::runtime {
namespace {

struct Counted {
    explicit Counted(std::string_view statements)
        : script(fmt::format("sub Main()\n{}\nend sub", statements)) {}

    VisitCounter::Report run() {
        script.host.output.clear();
        REQUIRE_FALSE(script.run().error);
        return visits.take_report();
    }

    testing::Script<> script;
    Debugger debugger{script.vm, [](const Stop& /*stop*/) { return Resume::Continue; }};
    VisitCounter visits{script.vm, VisitCounter::Scope::StatementsAndConditions};
};

}  // namespace

TEST_CASE("each comparison is foreseen as it comes out, with its distance from the other outcome") {
    // For 3, 5 and 6 against 5.
    const std::map<std::string, std::array<double, 3>> distances{
        {"=", {2, 1, 1}},  {"<>", {2, 1, 1}}, {"<", {2, 1, 2}},
        {"<=", {3, 1, 1}}, {">", {3, 1, 1}},  {">=", {2, 1, 2}}};
    for (const auto& [comparison, expected] : distances) {
        for (const std::string_view right : {"5", "five", "5.0", "Box(five)"}) {
            for (std::size_t index = 0; index < expected.size(); ++index) {
                const std::string source =
                    fmt::format("a = {} : five = 5\nif a {} {} then print 1",
                                std::array{3, 5, 6}[index], comparison, right);
                CAPTURE(source);
                Counted counted(source);
                const VisitCounter::Report report = counted.run();
                REQUIRE(report.branches.size() == 1);
                CHECK(report.branches[0].holds == !counted.script.host.output.empty());
                REQUIRE(report.approaches.size() == 1);
                CHECK(report.approaches[0].distance == expected[index]);
            }
        }
    }
}

TEST_CASE("a text is as far from another as what follows their common beginning") {
    CHECK(Counted("a = \"sesxy\" : if a = \"sesame\" then stop").run().approaches.at(0).distance ==
          3);
    CHECK(Counted("a = \"\" : b = a = \"sesame\"").run().approaches.at(0).distance == 6);
}

TEST_CASE("a flag has no distance") {
    const VisitCounter::Report report = Counted("a = false : if a then stop").run();
    CHECK(report.branches.size() == 1);
    CHECK(report.approaches.empty());
}

TEST_CASE("a condition is approached only by coming nearer, and until it has come out both ways") {
    Counted counted(R"(
        if m.steps = invalid then m.steps = [9, 7, 8, 7, 2, 0, 1]
        if m.steps.Shift() = 0 then print "there")");
    std::vector<double> distances;
    for (int step = 0; step < 7; ++step) {
        for (const auto& approach : counted.run().approaches)
            distances.push_back(approach.distance);
    }
    CHECK(distances == std::vector<double>{9, 7, 2});
}

}  // namespace brightcade::runtime
