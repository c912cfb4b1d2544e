export * from "@propbind/metadata";
