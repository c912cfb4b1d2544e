export * from "@propbind/live";
