#include "runtime/debug/visit_counter.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "runtime/debug/comparison.hpp"
#include "runtime/vm/machine.hpp"

namespace brightcade::runtime {
namespace {

/// A statement that passes either runs all the time.
constexpr int max_visits_in_frame = 63;
constexpr int max_busy_frames = 20;
/// A branch that has been in so many reports is common.
constexpr int max_reports = 64;

}  // namespace

void VisitCounter::Site::set_opcode() const {
    instruction->opcode = counts_visits || watches_condition ? Opcode::Breakpoint : opcode;
}

void VisitCounter::Site::note(const Comparison& comparison) {
    const double margin =
        comparison.is_order ? std::clamp(comparison.distance - 1, 0.0, Branch::margins - 1.0) : 0;
    ways_taken |= 1U << ((comparison.holds ? Branch::margins : 0) + static_cast<int>(margin));
    if (comparison.distance > 0) distance = std::min(distance, comparison.distance);
}

int VisitCounter::Site::reports_of(bool holds) const {
    return std::ranges::max(
        std::span(reports).subspan(holds ? Branch::margins : 0, Branch::margins));
}

void VisitCounter::Site::report_condition(Report& report) {
    for (int way = 0; way < Branch::ways; ++way) {
        if ((ways_taken >> way & 1) == 0 || reports[way] == max_reports) continue;
        ++reports[way];
        report.branches.push_back({id, way >= Branch::margins, way % Branch::margins});
    }
    const int rarer = std::min(reports_of(false), reports_of(true));
    if (rarer == 0 && distance < least_distance) {
        least_distance = distance;
        report.approaches.push_back({id, distance});
    }
    watches_condition = rarer < max_reports;
}

VisitCounter::VisitCounter(Vm& vm, Scope scope) : vm_(vm), debugger_(*vm.machine().supervisor) {
    vm_.machine().supervisor = this;
    for (const auto& program : vm_.machine().programs) {
        if (program->parent != nullptr || program->recipe) continue;
        for (Function& function : program->functions) {
            if (function.global == nullptr) add(function, scope);
        }
    }
}

VisitCounter::~VisitCounter() {
    for (const auto& [address, site] : sites_)
        site.instruction->opcode = site.opcode;
    vm_.machine().supervisor = &debugger_;
}

void VisitCounter::add(Function& function, Scope scope) {
    functions_.push_back(&function);
    for (Instruction& instruction : function.code) {
        const Site site{.instruction = &instruction,
                        .opcode = instruction.opcode,
                        .id = sites_.size(),
                        .counts_visits = instruction.has(Instruction::StartsStatement),
                        .watches_condition = scope == Scope::StatementsAndConditions &&
                                             is_comparison(instruction.opcode)};
        if (!site.counts_visits && !site.watches_condition) continue;
        sites_.emplace(&instruction, site);
        site.set_opcode();
    }
}

Opcode VisitCounter::on_breakpoint(const Instruction& instruction) {
    Site& site = sites_.at(&instruction);
    site.was_reached = true;
    if (site.count++ == 0) in_frame_.push_back(&site);
    if (site.watches_condition) {
        const Operands operands{&instruction, vm_.machine().frame->registers};
        if (const auto comparison = foresee_comparison(site.opcode, operands))
            site.note(*comparison);
    }
    if (site.count >= max_visits_in_frame) site.instruction->opcode = site.opcode;
    return site.opcode;
}

Opcode VisitCounter::original_opcode(const Instruction& instruction) const {
    return sites_.at(&instruction).opcode;
}

void VisitCounter::end_frame() {
    for (Site* const site : in_frame_) {
        const int count = std::exchange(site->count, 0);
        const std::uint64_t bit = std::uint64_t{1} << count;
        if (site->counts_visits && (site->counts_given & bit) == 0)
            visits_.push_back({site->id, count});
        site->counts_given |= bit;
        if (site->busy_frames++ == 0) busy_.push_back(site);
        if (count >= max_visits_in_frame || site->busy_frames > max_busy_frames)
            site->counts_visits = false;
        site->set_opcode();
    }
    in_frame_.clear();
}

VisitCounter::Report VisitCounter::take_report() {
    end_frame();
    Report report{.visits = std::move(visits_)};
    for (Site* const site : busy_) {
        if (site->ways_taken != 0) site->report_condition(report);
    }
    skip_report();
    return report;
}

void VisitCounter::skip_report() {
    end_frame();
    for (Site* const site : busy_) {
        site->busy_frames = 0;
        site->ways_taken = 0;
        site->distance = far;
    }
    busy_.clear();
    visits_.clear();
}

Coverage VisitCounter::coverage() const {
    Coverage coverage;
    for (const Function* const function : functions_) {
        Coverage::File& file = coverage.files[std::string(function->path)];
        const auto note = [&](int line, bool was_reached) {
            file.lines[line] |= was_reached ? 1 : 0;
        };
        bool was_called = false;
        for (const Instruction& instruction : function->code) {
            if (!instruction.has(Instruction::StartsStatement)) continue;
            const bool was_reached = sites_.at(&instruction).was_reached;
            was_called |= was_reached;
            if (!instruction.has(Instruction::Implied))
                note(function->line_of(instruction), was_reached);
        }
        note(function->first_line, was_called);
        Coverage::FunctionCount& count = file.functions[function->label()];
        count = {function->first_line, count.calls | (was_called ? 1 : 0)};
    }
    return coverage;
}

}  // namespace brightcade::runtime
