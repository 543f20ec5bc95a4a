using System.Management.Automation;
using ZeroEpwing.Export;
using ZeroEpwing.PowerShell.Commands;

namespace ZeroEpwing.PowerShell;

/// <summary>Decides where each queued book of an export goes, and turns what was written into output.</summary>
internal sealed class ExportTargets(BookCommand command, BookQueue queue, string destination)
{
    /// <summary>The destination as a path of the file system.</summary>
    public string Root { get; } = command.RequirePath(destination);

    /// <summary>Books that failed to open count, so that damage to one does not move the others.</summary>
    public bool HasSeveralBooks => queue.Books.Count + queue.Failures > 1;

    /// <summary>Each book, with a name that no other has. If there are none, and no error said why, it warns.</summary>
    public IEnumerable<(QueuedBook Book, string Name)> NameBooks()
    {
        if (queue.Books.Count + queue.Failures == 0)
        {
            command.WriteWarning($"{Root}: there is nothing to write, since no book, subbook or entry was selected.");
        }

        var names = new ExportNames();
        return queue.Books.Select(queued => (queued, names.Take(queued.Book)));
    }

    /// <summary>Exports each subbook below the destination, in a folder for its book if there are several.</summary>
    /// <param name="what">What is exported, for -WhatIf.</param>
    /// <param name="export">Takes a subbook, the folder, and what is wanted of its book. It gives the paths.</param>
    public void ExportToFolders(
        string what,
        Func<SubbookReader, string, QueuedBook, IEnumerable<string>> export
    )
    {
        foreach ((QueuedBook queued, string name) in NameBooks())
        {
            EpwingBook book = queued.Book;
            string folder = HasSeveralBooks ? Path.Combine(Root, name) : Root;
            foreach (int index in queued.Subbooks)
            {
                if (command.ShouldProcess(folder, $"Export {what} of {book.Titles[index]} from {book.Path}"))
                {
                    command.WriteFrom(book, index, subbook => ToItems(export(subbook, folder, queued)));
                }
            }
        }
    }

    /// <summary>The files as Get-Item gives them, with the PSPath that other cmdlets bind. A device is none.</summary>
    public IEnumerable<PSObject> ToItems(IEnumerable<string> paths) =>
        paths
            .Where(File.Exists)
            .SelectMany(path => command.InvokeProvider.Item.Get([path], force: true, literalPath: true));
}
