/* A small C++ library that knows nothing of Tcl. */
#pragma once

#include <string>
#include <vector>

struct Point {
    double x, y;
};

class Polygon {
  public:
    explicit Polygon(const std::string &name) : name(name) {}
    void add(double x, double y);
    Point corner(int index) const;
    double area() const;

    std::string name;

  private:
    std::vector<Point> corners;
};

double distance(Point from, Point to);
