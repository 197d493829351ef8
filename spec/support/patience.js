// Generous, as a first run installs a backoffice. No spec asserts on time.
jasmine.DEFAULT_TIMEOUT_INTERVAL = 600_000;
