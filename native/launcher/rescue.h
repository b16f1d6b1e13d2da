// What the launcher does when the Node that the shell was installed with has gone.
#pragma once

#include <string>
#include <vector>

namespace tzsh {

// The first supported Node on PATH or in the usual folders, or nothing. It is asked its version in `environment`.
std::string FindSupportedNode(char* const* environment);

// Replaces a login shell with /bin/sh, given the same arguments, so that its user can get in. Otherwise it returns.
void RescueLogin(int count, char** given);

}  // namespace tzsh
