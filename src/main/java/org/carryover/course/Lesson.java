package org.carryover.course;

/** One problem of the course. Its id is its folder's name and the end of its address. */
public record Lesson(String id, ProblemFile file) {}
