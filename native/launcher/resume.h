// Starting from the image, in a fraction of the time that Node takes.
#pragma once

#include <string>

#include "image.h"

namespace tzsh {

constexpr char kAddressesTaken[] = "its addresses are not free";

// Becomes the shell that is frozen in the image under `root`. If it cannot, it returns the reason and has done no harm.
std::string ResumeImage(const std::string& root, const image::Arrival& arrival);

}  // namespace tzsh
