using ZeroEpwing.BookBuilder;

if (args is not [string folder])
{
    Console.Error.WriteLine("Writes the sample book. Give the folder for it, such as docs/sample.");
    return 1;
}

SampleBook.Write(folder);
return 0;
