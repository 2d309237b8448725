package org.geobeta.study;

/** Something to know before relying on a result. The code is stable; the message is for people. */
public record Warning(String code, String message) {}
