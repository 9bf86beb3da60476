package com.example.tsp;

/** A point of the plane, with the number that its file gives it. */
record City(int number, double x, double y) {
    /** TSPLIB rounds each distance to the nearest whole number. */
    long distanceTo(City other) {
        double dx = x - other.x;
        double dy = y - other.y;
        return Math.round(Math.sqrt(dx * dx + dy * dy));
    }
}
