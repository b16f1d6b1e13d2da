// What the launcher does when the Node that the shell was installed with may not start.
#pragma once

#include <string>
#include <vector>

namespace tzsh {

// The start of what a program prints, or nothing if it fails first or takes too long. Its errors are not shown.
std::string FirstOutput(const std::string& path, char* const* arguments, char* const* environment);

// Whether this Node runs, and is new enough.
bool IsSupportedNode(const std::string& node, char* const* environment);

// The first supported Node on PATH or in the usual folders, or nothing. It is asked its version in `environment`.
std::string FindSupportedNode(char* const* environment);

// Replaces a login shell with /bin/sh, given the same arguments, so that its user can get in. Otherwise it returns.
void RescueLogin(int count, char** given);

}  // namespace tzsh
