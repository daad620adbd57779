#pragma once

#include "shellcore/exec/builtin_table.h"

namespace nacre {

struct Job;
class JobTable;

/// Adds the builtins below.
void registerJobBuiltins(Shell& shell);

int builtinBg(Shell& shell, Args args);
int builtinDisown(Shell& shell, Args args);
int builtinFg(Shell& shell, Args args);
int builtinJobs(Shell& shell, Args args);
int builtinKill(Shell& shell, Args args);
int builtinSuspend(Shell& shell, Args args);
int builtinTrap(Shell& shell, Args args);
int builtinWait(Shell& shell, Args args);

/// The job that `specification` names, or the current one if it is null. Null after a complaint.
Job* findJobOrComplain(Shell& shell, const JobTable& table, const std::string* specification);

} // namespace nacre
