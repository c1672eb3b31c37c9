// Which statements run and how conditions come out, at almost no cost to the run.
//
// Each starts out under a breakpoint's opcode. One that turns out to run all the time gets its own
// back, so only the rare ones are counted: those that answer a key, say. A condition stays watched
// until it has often come out both ways.
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <unordered_map>
#include <vector>

#include "runtime/debug/coverage.hpp"

namespace brightcade::runtime {

struct Comparison;

class VisitCounter final : private Supervisor {
public:
    struct Visit {
        /// The same for every Vm with the same programs.
        std::uint64_t statement = 0;
        /// Within one frame.
        int count = 0;
    };

    /// One way in which a condition came out.
    struct Branch {
        /// For each outcome: just at the boundary, a step from it, and any other.
        static constexpr int margins = 3;
        static constexpr int ways = 2 * margins;

        std::uint64_t condition = 0;
        bool holds = false;
        int margin = 0;
    };
    /// A condition that has only ever come out one way has come nearer to the other.
    struct Approach {
        std::uint64_t condition = 0;
        double distance = 0;
    };
    struct Report {
        /// No statement is given twice with the same count.
        std::vector<Visit> visits;
        /// Those that have been in few reports.
        std::vector<Branch> branches;
        std::vector<Approach> approaches;
    };

    enum class Scope : std::uint8_t { Statements, StatementsAndConditions };

    /// `vm` has a debugger, which must set no breakpoints, and both outlive the counter. Code that
    /// the script compiles itself, with Eval or Run, is left out.
    VisitCounter(Vm& vm, Scope scope);
    ~VisitCounter();
    VisitCounter(const VisitCounter&) = delete;
    VisitCounter& operator=(const VisitCounter&) = delete;

    void end_frame();
    /// Of the frames since the last call of either.
    [[nodiscard]] Report take_report();
    /// For frames that have been reported before, or lead nowhere.
    void skip_report();

    /// Each count is 1 or 0.
    [[nodiscard]] Coverage coverage() const;

private:
    static constexpr double far = std::numeric_limits<double>::infinity();

    struct Site {
        Instruction* instruction = nullptr;
        Opcode opcode{};
        std::uint64_t id = 0;
        int count = 0;        // in this frame
        int busy_frames = 0;  // since the last report
        std::uint64_t counts_given = 0;
        bool was_reached = false;
        bool counts_visits = false;

        bool watches_condition = false;
        std::uint8_t ways_taken = 0;  // since the last report, a bit each
        std::array<std::uint8_t, Branch::ways> reports{};
        double distance = far;  // the least since the last report
        double least_distance = far;

        void set_opcode() const;
        void note(const Comparison& comparison);
        void report_condition(Report& report);
        [[nodiscard]] int reports_of(bool holds) const;
    };

    void add(Function& function, Scope scope);

    Opcode on_breakpoint(const Instruction& instruction) override;
    [[nodiscard]] Opcode original_opcode(const Instruction& instruction) const override;
    void before_instruction(const Instruction& /*instruction*/) override {}
    void on_safe_point() override { debugger_.on_safe_point(); }
    void on_warning() override { debugger_.on_warning(); }
    Verdict on_error(const ErrorReport& report) override { return debugger_.on_error(report); }

    Vm& vm_;
    Supervisor& debugger_;
    std::vector<const Function*> functions_;
    std::unordered_map<const Instruction*, Site> sites_;
    std::vector<Site*> in_frame_;
    std::vector<Site*> busy_;
    std::vector<Visit> visits_;
};

}  // namespace brightcade::runtime
