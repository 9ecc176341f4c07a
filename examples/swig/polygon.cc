#include "polygon.h"

#include <cmath>

void Polygon::add(double x, double y) {
    corners.push_back({x, y});
}

// Counts on round the polygon, past the last corner.
Point Polygon::corner(int index) const {
    return corners.empty() ? Point{} : corners[index % corners.size()];
}

double Polygon::area() const {
    double twice = 0;
    for (size_t i = 0; i < corners.size(); i++) twice += corner(i).x * corner(i + 1).y - corner(i + 1).x * corner(i).y;
    return std::fabs(twice) / 2;
}

double distance(Point from, Point to) {
    return std::hypot(to.x - from.x, to.y - from.y);
}
