# What is around every view.

# As in HTML's `lang`.
language = en

view-list = Views
view-practice = Practise
view-run = Run
view-prove = Prove
view-explore = Explore
view-author = Author
view-help = Help
page-starting = Starting Tracewright…
page-not-started = Tracewright could not start ({ $error }). Reload the page, in a current browser.
page-is-local = Everything runs in your browser.
page-licences = Licences
link-too-new = This link is for a newer Tracewright
link-too-new-advice = Ask your teacher to update the site.
place-line = Line { $line }
place-column = Line { $line }, column { $column }
place-file = In { $name }:
copy-done = Copied
copy-by-hand = Copy it from here:
copy-field = Text to copy
storage-not-working = The browser's storage is blocked or full. Everything works until you close or reload this page.

## Use with no network

offline-keep = Make available offline
offline-downloading = Downloading…
offline-ready = Ready for use with no network.
offline-failed = That did not work. Check your connection and the free space, and try again.

## Long work

work-progress = Progress
work-stop = Stop
work-stopped = Stopped
work-again = Try again
work-failed = That did not work
activity-working = Working
activity-loading-solver = Loading the solver Z3
activity-new-instance = Looking for a new instance
activity-unwinding = Unwinding loops
activity-proving = Proving
activity-dead-code = Looking for dead code
activity-inferring = Inferring invariants
activity-failing-run = Looking for a failing run
activity-repairs = Trying repairs
activity-solving = Solving with Z3
activity-trying-values = Trying values

## Failures

failure-unknown = Something went wrong.
failure-engine = The engine stopped unexpectedly.
failure-engine-with = The engine stopped unexpectedly ({ $error }).
failure-download = A part of Tracewright could not be downloaded. Check your connection, and try again.
failure-on-disk = A page that is opened from a disk cannot read { $path }. Open it from a web server.
failure-other-server = { $path } is not on the same server as this page.
failure-file-download = { $path } could not be downloaded. Check the link and your connection.
failure-file-size = { $name } is larger than the limit of { $limit } bytes.
