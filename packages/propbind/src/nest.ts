export * from "@propbind/nest";
