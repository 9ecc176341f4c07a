# The files that tests make, and those that they leave behind.

namespace eval ::tcltest {
    variable filesMade {}
    # The names in the temporary directory that are not the current test file's doing.
    variable filesExisted {}

    proc FilesIn {directory} {
        glob -nocomplain -tails -directory $directory *
    }

    proc NoteExistingFiles {directory} {
        variable filesExisted [FilesIn $directory]
    }

    proc NoteExistingFile {path} {
        variable filesExisted
        lappend filesExisted [file tail $path]
    }

    NoteExistingFiles [pwd]

    proc PathOf {name directory} {
        file join [expr {$directory eq "" ? [temporaryDirectory] : $directory}] $name
    }

    proc Remember {path} {
        variable filesMade
        if {$path ni $filesMade} {
            lappend filesMade $path
        }
        return $path
    }

    proc Remove {caller path} {
        variable filesMade
        if {$path ni $filesMade} {
            DebugPuts 1 "WARNING: $caller removing \"$path\":\n  not created by [string map {remove make} $caller]"
        }
        set filesMade [lsearch -all -inline -not -exact $filesMade $path]
        file delete -force -- $path
    }

    proc makeFile {contents name {directory ""}} {
        set path [PathOf $name $directory]
        set channel [open $path w]
        try {
            chan configure $channel -translation lf
            chan puts -nonewline $channel $contents[expr {[string index $contents end] eq "\n" ? "" : "\n"}]
        } finally {
            close $channel
        }
        Remember $path
    }

    proc makeDirectory {name {directory ""}} {
        set path [PathOf $name $directory]
        file mkdir $path
        Remember $path
    }

    proc removeFile {name {directory ""}} {
        Remove removeFile [PathOf $name $directory]
    }

    proc removeDirectory {name {directory ""}} {
        Remove removeDirectory [PathOf $name $directory]
    }

    proc viewFile {name {directory ""}} {
        set channel [open [PathOf $name $directory]]
        try {
            read -nonewline $channel
        } finally {
            close $channel
        }
    }

    # Removes what makeFile and makeDirectory made, and gives the names of the other new files.
    proc SweepFiles {} {
        variable filesMade
        variable filesExisted
        foreach path $filesMade {
            catch {file delete -force -- $path}
        }
        set filesMade {}
        set before $filesExisted
        NoteExistingFiles [temporaryDirectory]
        lsort [lmap name $filesExisted {
            if {$name in $before} continue
            set name
        }]
    }

    # The time of the core file that has already been reported.
    variable CoreTime [expr {[file exists core] ? [file mtime core] : ""}]

    # What to say about a new core file, if there is one.
    proc CheckForCore {label} {
        variable CoreTime
        set core [file join [workingDirectory] core]
        if {![file isfile $core] || [file mtime $core] eq $CoreTime} {
            return ""
        }
        if {[preserveCore] < 2} {
            set CoreTime [file mtime $core]
            return "Core file produced while running test!"
        }
        set kept [file join [temporaryDirectory] core-$label]
        file rename -force -- $core $kept
        return "Core file produced while running test!  Moving file to: $kept"
    }
}
