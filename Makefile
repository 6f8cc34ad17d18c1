# Each target first installs the system packages that it lacks; .ci/packages.txt lists them.

PREFIX ?= $(if $(filter 0,$(shell id -u)),/usr/local,$(HOME)/.local)
PROGRAM = deerdesk$(shell go env GOEXE 2>/dev/null)

# Go turns cgo off without a word where it finds no compiler, and Fyne and SQLite need it.
export CGO_ENABLED = 1
# The property-based tests draw the same cases each time; RAPID_SEED=0 draws fresh ones.
export RAPID_SEED ?= 1

.PHONY: help run build install test lint bench screenshots build-packages run-packages test-packages
.NOTPARALLEL:

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z]+:.*## / { printf "make %-12s %s\n", $$1, $$2 }' Makefile

run: run-packages build ## Build and open deerdesk; ARGS is passed on
	bin/$(PROGRAM) $(ARGS)

build: build-packages ## Write bin/deerdesk (the first build takes a few minutes)
	go build -o bin/$(PROGRAM) ./cmd/deerdesk

install: run-packages build ## Copy it to PREFIX/bin (~/.local, or /usr/local for root), below DESTDIR
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/$(PROGRAM) "$(DESTDIR)$(PREFIX)/bin/$(PROGRAM)"

test: test-packages ## Run the tests
	go test ./...

lint: build-packages ## Check code and tests with golangci-lint and go vet
	sh .ci/golangci-lint run ./...
	go vet ./...

# The benchmarks behind the published figures run their own loops.
bench: test-packages ## Run the benchmarks, one package at a time
	go test -run '^$$' -bench . -benchtime 1x -p 1 ./...

screenshots: test-packages ## Take the documentation's screenshots again
	go test ./cmd/deerdesk -run TestScreenshots -screenshots

build-packages run-packages test-packages:
	@sh .ci/packages $(@:-packages=)
