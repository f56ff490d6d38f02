package dev.clir.retrieval.internal.meaning;
public final class Tune { public static double get(String n, double d) { String s = System.getProperty(n); return s == null ? d : Double.parseDouble(s); } }
